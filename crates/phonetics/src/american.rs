//! American pronunciations from British ones, for the few words that only the British table has.

use crate::Phone::*;
use crate::{Segment, Stress, spell};

/// Sounds every r of the spelling, and undoes the British vowels and yods.
pub(crate) fn to_american(word: &str, british: &[Segment]) -> Vec<Segment> {
    const BATH: [&str; 8] = ["aft", "aff", "ask", "asp", "ass", "ast", "ath", "anc"];
    let mut american: Vec<Segment> = Vec::new();
    let mut rest = word;
    for letters in spell(word, &british.to_vec().into()) {
        for (index, sound) in letters.sounds.iter().map(|&index| (index, british[index])) {
            let phone = |at: usize| british.get(at).map(|sound| sound.phone);
            let has_r = letters.text.contains('r') || rest[letters.text.len()..].starts_with('r');
            let as_phone = |phone| Segment { phone, ..sound };
            let schwa = Segment { phone: AH, stress: Some(Stress::Unstressed) };
            match sound.phone {
                OH => american.push(as_phone(AA)),
                AA if BATH.iter().any(|start| rest.starts_with(start)) => american.push(as_phone(AE)),
                EA => american.push(as_phone(EH)),
                IA if has_r => american.push(as_phone(IH)),
                UA if has_r => american.push(as_phone(UH)),
                IA => american.extend([as_phone(IY), schwa]),
                UA => american.extend([as_phone(UW), schwa]),
                Y if matches!(phone(index.wrapping_sub(1)), Some(T | D | N | S | TH))
                    && phone(index + 1) == Some(UW) => {}
                R => add_r(&mut american),
                _ => american.push(sound),
            }
        }
        if letters.text.contains('r') && letters.sounds.iter().all(|&index| british[index].phone != R) {
            add_r(&mut american);
        }
        rest = &rest[letters.text.len()..];
    }
    american
}

fn add_r(sounds: &mut Vec<Segment>) {
    match sounds.last_mut() {
        Some(last) if matches!(last.phone, R | ER) => {}
        Some(last) if last.phone == AH => last.phone = ER,
        _ => sounds.push(R.into()),
    }
}
