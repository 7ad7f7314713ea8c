//! The reading graph on frames made from the stored patterns, so that what was said is known exactly.

use super::super::tests::{CLEAN, normally, reference, said};
use super::{AddedSound, Aside, Reading};
use crate::draft::Draft;
use crate::values::ExtraKind::{self, *};
use crate::values::{Frames, Status, Verdict};

const TEXT: &str = "M AY1 | F IH1 SH | S W IH1 M Z | S L OW1 L IY0";

fn read(phones: &str, units: &str) -> Draft {
    let reference = reference(phones, allomark_phonetics::Accent::Us, &[]);
    normally(&reference, &said(units), &CLEAN).into_draft(&reference)
}

/// The words with a fault, and the extra words. No sound may have been added.
fn told(phones: &str, units: &str) -> (Vec<usize>, Vec<(i32, ExtraKind)>) {
    let draft = read(phones, units);
    assert_eq!((draft.status, &draft.extra[..]), (Status::Assessed, &[][..]), "{units}");
    let mut blamed: Vec<_> = draft.sounds.iter().filter(|sound| sound.verdict.is_fault()).map(|one| one.word).collect();
    blamed.dedup();
    (blamed, draft.extra_words.iter().map(|extra| (extra.after, extra.kind)).collect())
}

#[test]
fn each_misreading_is_named_and_no_other_word_is_blamed() {
    type Case = (&'static str, &'static [usize], &'static [(i32, ExtraKind)]);
    let cases: [Case; 10] = [
        ("M AY F IH SH S W IH M Z S L OW L IY", &[], &[]),
        ("M AY S W IH M Z S L OW L IY", &[1], &[]),
        ("M AY F IH SH", &[2, 3], &[]),
        ("S W IH M Z S L OW L IY", &[0, 1], &[]),
        ("M AY R EH D F IH SH S W IH M Z S L OW L IY", &[], &[(0, Added)]),
        ("M AY F IH SH SIL M AY F IH SH S W IH M Z S L OW L IY", &[], &[(-1, Repeated)]),
        ("M AY F IH SH S W IH SIL S W IH M Z S L OW L IY", &[], &[(1, FalseStart)]),
        ("M AY F IH SH SIL AH AH M SIL S W IH M Z S L OW L IY", &[], &[(1, Filler)]),
        ("M AY F IH SH SIL SIL ER ER SIL SIL S L OW L IY", &[2], &[(1, Filler)]),
        // Going back for one word, and no further, leaves the first reading whole.
        ("M AY F IH SH S W IH M Z S L OW L IY SIL SIL F IH SH", &[], &[(3, Repeated)]),
    ];
    for (units, blamed, extra) in cases {
        assert_eq!(told(TEXT, units), (blamed.to_vec(), extra.to_vec()), "{units}");
    }
}

#[test]
fn the_last_reading_is_judged_also_of_a_single_word() {
    assert_eq!(told("TH IH1 NG K", "S IH NG K SIL SIL TH IH NG K"), (vec![], vec![(-1, Repeated)]));
    assert_eq!(told("TH IH1 NG K", "TH IH NG K SIL SIL S IH NG K"), (vec![0], vec![(-1, Repeated)]));
    assert_eq!(told("TH IH1 NG K", "AH AH M SIL SIL TH IH NG K"), (vec![], vec![(-1, Filler)]));
}

#[test]
fn a_word_said_badly_is_not_a_skipped_word_and_an_added_one() {
    let draft = read(TEXT, "M AY D AA G S W IH M Z S L OW L IY");
    assert!(draft.extra_words.is_empty() && draft.sounds[2..5].iter().any(|sound| sound.verdict == Verdict::Wrong));
}

#[test]
fn a_vowel_after_a_word_is_an_added_sound_however_long() {
    let draft = read(TEXT, "M AY F IH SH AX AX AX S W IH M Z S L OW L IY");
    assert_eq!((draft.extra_words.len(), draft.extra.first().map(|extra| extra.after)), (0, Some(4)));
}

#[test]
fn a_faint_voice_is_neither_an_added_word_nor_the_last_reading() {
    let mut heard = said("TH IH NG K SIL SIL S IH NG K SIL SIL R EH D");
    heard.energies[96..].iter_mut().for_each(|energy| *energy *= 1e-3);
    let reference = reference("TH IH1 NG K", allomark_phonetics::Accent::Us, &[]);
    let draft = normally(&reference, &heard, &CLEAN).into_draft(&reference);
    assert!(draft.extra_words.is_empty() && draft.sounds.iter().all(|sound| !sound.verdict.is_fault()));
}

#[test]
fn in_company_a_voice_need_not_be_as_faint_to_be_a_neighbours() {
    let mut heard = said("TH IH NG K SIL SIL S IH NG K");
    heard.energies[96..].iter_mut().for_each(|energy| *energy *= 0.1);
    let reference = reference("TH IH1 NG K", allomark_phonetics::Accent::Us, &[]);
    let first_start = |heard| normally(&reference, heard, &CLEAN).sounds[0].frames.start.0;
    let mut in_company = heard.clone();
    in_company.cues.iter_mut().for_each(|cues| cues.other_voices = 2.0);
    assert_eq!([first_start(&heard), first_start(&in_company)], [96, 24]);
}

#[test]
fn an_added_sound_that_touches_an_aside_is_the_rest_of_it() {
    let mut reading = Reading { words: Vec::new(), asides: vec![Aside { place: 1, frames: 40..80, kind: Repeated }] };
    let added = |frames| AddedSound { after: None, phone: allomark_phonetics::Phone::S, frames: Frames::range(frames) };
    let mut additions = vec![added(10..20), added(30..38), added(80..95), added(110..120)];
    reading.take_into_asides(&mut additions);
    assert_eq!(reading.asides[0].frames, 30..95);
    assert_eq!(additions.iter().map(|added| added.frames.start.0).collect::<Vec<_>>(), [10, 110]);
}

#[test]
fn another_sentence_is_refused() {
    assert_eq!(read(TEXT, "DH AX D AA G B AA R K T AE T M AY K_H AE T").status, Status::DifferentWord);
}
