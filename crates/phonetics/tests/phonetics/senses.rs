//! Words whose pronunciation depends on their meaning.

use allomark_phonetics::Accent::{self, Gb, Us};
use allomark_phonetics::{ScriptWord, Transcription};

use crate::{arpabet, dictionary};

fn ambiguous(text: &str, accent: Accent) -> ScriptWord {
    let tokens = dictionary().script(text, accent).unwrap().tokens;
    tokens.into_iter().flat_map(|mut token| token.readings.remove(0)).find(|one| !one.senses.is_empty()).expect(text)
}

#[test]
fn a_sentence_accepts_the_senses_that_fit() {
    let cases = [
        ("read", "R IY1 D, R EH1 D"),
        ("I read books", "R IY1 D, R EH1 D"),
        ("I will read it", "R IY1 D"),
        ("I have already read it", "R EH1 D"),
        ("She read a book", "R EH1 D"),
        ("Did she read it?", "R IY1 D"),
        ("I live in London", "L IH1 V"),
        ("a live show", "L AY1 V"),
        ("Listen to live music", "L IH1 V, L AY1 V"),
        ("Can live music help?", "L IH1 V, L AY1 V"),
        ("their lives", "L AY1 V Z"),
        ("Use your head", "Y UW1 Z"),
        ("It's no use", "Y UW1 S"),
        ("the records", "R EH1 K ER0 D Z"),
        ("It is very close", "K L OW1 S"),
        ("house", "HH AW1 S"),
        ("They house refugees", "HH AW1 Z"),
        ("nice", "N AY1 S"),
        ("I speak Polish", "P OW1 L IH0 SH, P AA1 L IH0 SH"),
    ];
    assert_eq!(cases.map(|(text, _)| arpabet(&ambiguous(text, Us)).join(", ")), cases.map(|(_, forms)| forms));
    assert_eq!(arpabet(&ambiguous("to record it", Gb)), ["R IH0 K AO1 D"]);
}

#[test]
fn every_sense_is_labelled_and_can_be_chosen() {
    let word = ambiguous("I will read", Us);
    assert_eq!(word.senses.iter().map(|sense| sense.part.as_str()).collect::<Vec<_>>(), ["verb", "past"]);
    let chosen = ambiguous("I will read [R EH1 D]", Us);
    assert_eq!((&chosen.word.pronunciations, &chosen.senses), (&word.senses[1].pronunciations, &word.senses));
}

#[test]
fn the_senses_of_every_listed_word_differ_and_can_be_chosen_by_their_ipa() {
    let rows = include_str!("../../../dictionary/tables/senses.tsv").lines().filter(|row| !row.starts_with('#'));
    let (mut alike, mut lost) = (Vec::new(), Vec::new());
    for word in rows.filter_map(|row| row.split('\t').next()).step_by(2) {
        for accent in [Us, Gb] {
            let senses = ambiguous(word, accent).senses;
            if senses[0].pronunciations[0] == senses[1].pronunciations[0] {
                alike.push((word, accent));
            }
            for sense in &senses {
                let ipa = Transcription::from(sense.pronunciations[0].clone()).ipa(accent);
                let chosen = ambiguous(&format!("{word} /{ipa}/"), accent).word.pronunciations;
                if !sense.pronunciations.contains(&chosen[0]) {
                    lost.push(format!("{word} /{ipa}/ {accent}"));
                }
            }
        }
    }
    assert_eq!((alike, lost), (vec![], vec![]));
}
