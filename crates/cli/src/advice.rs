//! What to do about each slip. A tip follows from how the wanted sound is made, and how the heard one differs.

use allomark_core::{Assessment, Extra, Sound, Verdict};
use allomark_phonetics::{Accent, Articulation, Manner, Phone, Place, Quality};

/// A learner can work on only so much at once.
const MOST_TIPS: usize = 5;

/// Vowels whose height or backness, each from 0 to 1, differs by less than this are alike in it.
const NOTICEABLE: f32 = 0.12;

const PLACES: &[(Place, &str)] = &[
    (Place::Bilabial, "close both lips"),
    (Place::Labiodental, "rest your top teeth on your lower lip"),
    (Place::Dental, "put your tongue tip between your teeth"),
    (Place::Alveolar, "put your tongue tip just behind your top teeth"),
    (Place::Postalveolar, "draw your tongue back from your teeth and push your lips out"),
    (Place::Palatal, "raise the middle of your tongue as for \"ee\""),
    (Place::Velar, "raise the back of your tongue to the roof of your mouth"),
    (Place::Labiovelar, "round your lips tightly, away from your teeth"),
    (Place::Glottal, "keep your mouth open and your tongue low"),
];

const MANNERS: &[(Manner, &str)] = &[
    (Manner::Stop, "stop the air fully before you let it go"),
    (Manner::Affricate, "stop the air first, then let it go slowly"),
    (Manner::Fricative, "keep the air flowing"),
    (Manner::Nasal, "hum through your nose"),
    (Manner::Lateral, "press the tongue tip up while the air flows round its sides"),
    (Manner::Approximant, "let nothing touch or hiss"),
];

/// A phone of the model, in IPA; any other label as it is.
pub fn in_ipa(label: &str, accent: Accent) -> &str {
    Phone::from_name(label).map_or(label, |phone| phone.ipa(accent))
}

/// Lines of advice, the worst slip first. Tips on how to make a sound are given only for English.
pub fn all(assessment: &Assessment, accent: Accent, is_english: bool) -> Vec<String> {
    let in_word = |word: usize| match assessment.words.get(word) {
        Some(word) if assessment.words.len() > 1 => format!(" in \"{}\"", word.text),
        _ => String::new(),
    };
    let mut slips: Vec<(usize, &Sound)> = assessment.sounds.iter().enumerate().collect();
    slips.retain(|(_, sound)| sound.verdict.is_fault() || sound.verdict == Verdict::Close);
    slips.sort_by(|(_, a), (_, b)| b.verdict.is_fault().cmp(&a.verdict.is_fault()).then(a.score.total_cmp(&b.score)));
    let faults = slips.iter().filter(|(_, sound)| sound.verdict.is_fault()).count();
    let slip = |&(index, sound): &(usize, &Sound)| {
        let ends_word = assessment.sounds.get(index + 1).is_none_or(|next| next.word != sound.word);
        let tip = if is_english { tip(sound, ends_word, accent) } else { None };
        let line = format!("[{}]{} {}.", sound.allophone, in_word(sound.word), what_happened(sound, accent));
        [line].into_iter().chain(tip).collect::<Vec<_>>().join(" ")
    };
    let added = |extra: &Extra| {
        let (side, index) = usize::try_from(extra.after).map_or(("before", 0), |index| ("after", index));
        let beside = assessment.sounds.get(index)?;
        let heard = if extra.heard == "AH" { "ə" } else { in_ipa(&extra.heard, accent) };
        Some(format!("[{heard}] was added {side} [{}]{}. Leave it out.", beside.allophone, in_word(beside.word)))
    };
    let mut lines: Vec<String> = slips[..faults].iter().map(slip).collect();
    lines.extend(assessment.extra.iter().filter_map(added).chain(slips[faults..].iter().map(slip)));
    lines.truncate(MOST_TIPS);
    if lines.is_empty() {
        let is_unsure = assessment.sounds.iter().any(|sound| sound.verdict == Verdict::Unsure);
        lines.push(
            if is_unsure { "Every sound that could be judged was good." } else { "Every sound was good." }.into(),
        );
    }
    lines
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

fn tip(sound: &Sound, ends_word: bool, accent: Accent) -> Option<String> {
    let lapse = sound.details.iter().find(|detail| !detail.ok).and_then(|detail| detail.advice.clone());
    if sound.verdict == Verdict::Close && lapse.is_some() {
        return lapse;
    }
    let articulation = |label: &str| Phone::from_name(label).map(|phone| phone.articulation(accent));
    let (wanted, heard) = (articulation(&sound.phone)?, sound.heard.as_deref().and_then(articulation));
    let steps = steps(&wanted, heard.as_ref(), ends_word);
    let sentence = match steps.as_slice() {
        [] => return lapse,
        [only] => only.to_string(),
        [first @ .., last] => format!("{}, and {last}", first.join(", ")),
    };
    Some(format!("{}{}.", sentence[..1].to_uppercase(), &sentence[1..]))
}

/// What to change in the heard sound or, where it is unknown or of another kind, how to make the wanted one.
fn steps(wanted: &Articulation, heard: Option<&Articulation>, ends_word: bool) -> Vec<&'static str> {
    let heard = heard.filter(|heard| heard.vowel.is_some() == wanted.vowel.is_some());
    let changes = |heard| match wanted.vowel {
        Some(quality) => vowel_steps(wanted, quality, heard),
        None => consonant_steps(wanted, heard, ends_word),
    };
    Some(changes(heard)).filter(|steps| !steps.is_empty()).unwrap_or_else(|| changes(None))
}

fn consonant_steps(wanted: &Articulation, heard: Option<&Articulation>, ends_word: bool) -> Vec<&'static str> {
    let place = PLACES.iter().find(|(place, _)| Some(*place) == wanted.place).map(|(_, step)| *step);
    let place = if wanted.rhotic { Some("draw your tongue back and lift its tip") } else { place };
    let manner = MANNERS.iter().find(|(manner, _)| *manner == wanted.manner).map(|(_, step)| *step);
    let is_plosive = matches!(wanted.manner, Manner::Stop | Manner::Affricate);
    // At the end of a word, it is the vowel's length that tells "bad" from "bat".
    let voicing = match (wanted.voiced, ends_word, is_plosive) {
        (true, true, _) => "hold the vowel before it longer, with your voice on to the end",
        (false, true, _) => "cut the vowel before it short, with your voice off at the end",
        (true, false, true) => "start your voice sooner, with no puff of air",
        (false, false, true) => "let a puff of air out before your voice starts",
        (true, false, false) => "switch your voice on, so that your throat buzzes",
        (false, false, false) => "switch your voice off",
    };
    let place = place.filter(|_| heard.is_none_or(|heard| heard.place != wanted.place));
    let manner = manner.filter(|_| heard.is_none_or(|heard| heard.manner != wanted.manner));
    let voicing = heard.is_some_and(|heard| heard.voiced != wanted.voiced).then_some(voicing);
    [place, manner, voicing].into_iter().flatten().collect()
}

fn vowel_steps(wanted: &Articulation, quality: Quality, heard: Option<&Articulation>) -> Vec<&'static str> {
    // With nothing to set it against, a vowel is described from the resting tongue.
    let from = heard.and_then(|heard| heard.vowel).map_or((0.5, 0.5, false), |v| (v.height, v.backness, v.rounded));
    let towards = |difference: f32, more, less| {
        (difference.abs() > NOTICEABLE).then_some(if difference > 0.0 { more } else { less })
    };
    let switch = |wanted: bool, heard: bool, on, off| (wanted != heard).then_some(if wanted { on } else { off });
    let glide = match wanted.glide {
        Some(glide) if glide.rounded => "glide on towards \"oo\"",
        Some(glide) if glide.height > quality.height && glide.backness < 0.4 => "glide on towards \"ee\"",
        _ => "glide on towards \"uh\"",
    };
    let heard_has = |test: fn(&Articulation) -> bool| heard.is_some_and(test);
    let steps = [
        towards(quality.height - from.0, "close your mouth more", "open your mouth wider"),
        towards(quality.backness - from.1, "draw your tongue back", "bring your tongue forward"),
        switch(quality.rounded, from.2, "round your lips", "relax your lips"),
        switch(wanted.glide.is_some(), heard_has(|heard| heard.glide.is_some()), glide, "hold the sound still"),
        switch(wanted.rhotic, heard_has(|heard| heard.rhotic), "curl your tongue as for r", "leave out the r"),
    ];
    steps.into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn advised(wanted: Phone, heard: Phone, ends_word: bool) -> String {
        steps(&wanted.articulation(Accent::Us), Some(&heard.articulation(Accent::Us)), ends_word).join("; ")
    }

    #[test]
    fn a_tip_names_only_what_differs() {
        assert_eq!(advised(Phone::TH, Phone::S, false), "put your tongue tip between your teeth");
        assert_eq!(advised(Phone::SH, Phone::CH, false), "keep the air flowing");
        assert!(advised(Phone::T, Phone::D, false).starts_with("let a puff"));
        assert!(advised(Phone::D, Phone::T, true).starts_with("hold the vowel"));
        assert!(advised(Phone::AE, Phone::EH, false).starts_with("open your mouth"));
        assert!(advised(Phone::IY, Phone::IH, false).starts_with("close your mouth"));
    }

    #[test]
    fn every_consonant_has_a_tip_against_every_other_sound() {
        for wanted in Phone::ALL.into_iter().filter(|phone| !phone.is_vowel()) {
            assert!(Phone::ALL.into_iter().all(|heard| !advised(wanted, heard, false).is_empty()), "{wanted:?}");
        }
    }
}
