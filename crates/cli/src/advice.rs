//! Puts the slips of an assessment into lines of text.

use allomark_advice::{Slip, Spot, slips};
use allomark_core::{Assessment, Sound, Verdict};
use allomark_phonetics::{Accent, Phone};

/// A learner can work on only so much at once.
const MOST_TIPS: usize = 5;

/// A phone of the model, in IPA; any other label as it is.
pub fn in_ipa(label: &str, accent: Accent) -> &str {
    Phone::from_name(label).map_or(label, |phone| phone.ipa(accent))
}

/// Lines of advice, the worst slip first. Tips on how to make a sound are given only for English.
pub fn all(assessment: &Assessment, accent: Accent, is_english: bool) -> Vec<String> {
    let line = |Slip { spot, tip, .. }: Slip| {
        let slip = describe(assessment, spot, accent)?;
        Some(tip.map_or_else(|| format!("{slip}."), |tip| format!("{slip}. {tip}")))
    };
    let mut lines: Vec<String> = slips(assessment, is_english).into_iter().filter_map(line).take(MOST_TIPS).collect();
    if lines.is_empty() {
        let is_unsure = assessment.sounds.iter().any(|sound| sound.verdict == Verdict::Unsure);
        lines.push(
            if is_unsure { "Every sound that could be judged was good." } else { "Every sound was good." }.into(),
        );
    }
    lines
}

fn describe(assessment: &Assessment, spot: Spot, accent: Accent) -> Option<String> {
    let name = |sound: &Sound| match assessment.words.get(sound.word) {
        Some(word) if assessment.words.len() > 1 => format!("[{}] in \"{}\"", sound.allophone, word.text),
        _ => format!("[{}]", sound.allophone),
    };
    match spot {
        Spot::Sound(index) => {
            let sound = assessment.sounds.get(index)?;
            Some(format!("{} {}", name(sound), what_happened(sound, accent)))
        }
        Spot::Extra(index) => {
            let extra = assessment.extra.get(index)?;
            let (side, beside) = usize::try_from(extra.after).map_or(("before", 0), |index| ("after", index));
            let heard = if extra.heard == "AH" { "ə" } else { in_ipa(&extra.heard, accent) };
            Some(format!("[{heard}] was added {side} {}", name(assessment.sounds.get(beside)?)))
        }
    }
}

fn what_happened(sound: &Sound, accent: Accent) -> String {
    match (sound.verdict, &sound.heard) {
        (Verdict::Missing, _) => "was left out".into(),
        (Verdict::Wrong, Some(heard)) => format!("sounded like [{}]", in_ipa(heard, accent)),
        (Verdict::Wrong, None) => "sounded like something else".into(),
        (_, Some(heard)) => format!("leaned towards [{}]", in_ipa(heard, accent)),
        (_, None) => "was close".into(),
    }
}
