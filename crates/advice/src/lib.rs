//! Which slips of an attempt to work on first, and the tip for each. The command and the page both ask here.

use allomark_core::{Assessment, Extra, Verdict};
use allomark_phonetics::Tip;

/// Where a slip is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spot {
    /// An index into [`Assessment::sounds`].
    Sound(usize),
    /// An index into [`Assessment::extra`].
    Extra(usize),
}

/// Something to work on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slip {
    /// Where it is.
    pub spot: Spot,
    /// What to do about it. Only English sounds have tips on how they are made.
    pub tip: Option<Tip>,
}

/// The slips, the most pressing first: wrong and missing sounds, added ones, then close ones. Among sounds of one
/// class the lowest score leads.
pub fn slips(assessment: &Assessment, is_english: bool) -> Vec<Slip> {
    let graded = |is_wanted: fn(Verdict) -> bool| {
        let sounds = &assessment.sounds;
        let mut indexes: Vec<usize> = (0..sounds.len()).filter(|&index| is_wanted(sounds[index].verdict)).collect();
        indexes.sort_by(|&a, &b| sounds[a].score.total_cmp(&sounds[b].score));
        let tip = move |index| if is_english { tip_for_sound(assessment, index) } else { None };
        indexes.into_iter().map(move |index| Slip { spot: Spot::Sound(index), tip: tip(index) })
    };
    let added = assessment.extra.iter().enumerate();
    let added = added.map(|(index, extra)| Slip { spot: Spot::Extra(index), tip: tip_for_added(assessment, extra) });
    graded(Verdict::is_fault).chain(added).chain(graded(|verdict| verdict == Verdict::Close)).collect()
}

fn tip_for_sound(assessment: &Assessment, index: usize) -> Option<Tip> {
    let sound = &assessment.sounds[index];
    let lapse = sound.details.iter().find(|detail| !detail.ok).filter(|_| sound.verdict == Verdict::Close);
    let ends_word = assessment.sounds.get(index + 1).is_none_or(|next| next.word != sound.word);
    lapse
        .and_then(|lapse| Tip::for_detail(lapse.kind, &lapse.unit))
        .or_else(|| Tip::for_sound(sound.label().parse().ok()?, sound.heard.as_deref(), ends_word))
}

fn tip_for_added(assessment: &Assessment, extra: &Extra) -> Option<Tip> {
    Tip::named(match usize::try_from(extra.after) {
        Err(_) => "added-first",
        Ok(after) if after + 1 == assessment.sounds.len() => "added-last",
        Ok(_) => "added-middle",
    })
}
