//! A recording's marks as `align` writes them.

use allomark_core::{Assessment, Audio, Mark, Sound};
use allomark_formats::marks::{self, Format};
use allomark_phonetics::{Prompt, Transcription, allophones};

pub struct Tiers {
    phones: Vec<Mark>,
    /// The words and the allophones, where the sounds are English.
    english: Option<[Vec<Mark>; 2]>,
}

impl Tiers {
    /// From a mark for every sound of the prompt.
    pub fn of(phones: Vec<Mark>, prompt: Option<&Prompt>) -> Tiers {
        let english = prompt.and_then(|prompt| {
            let (said, mut rest) = (pronunciation(prompt, &phones)?, phones.as_slice());
            let words = prompt.words.iter().zip(&said.words).filter_map(|(word, sounds)| {
                let own = rest.split_off(..sounds.len())?;
                Some(Mark { label: word.text.clone(), start: own.first()?.start, end: own.last()?.end })
            });
            let relabelled = phones.iter().zip(allophones(&said, prompt.accent));
            let ipa = relabelled.map(|(mark, allophone)| Mark { label: allophone.ipa, ..mark.clone() });
            Some([words.collect(), ipa.collect()])
        });
        Tiers { phones, english }
    }

    /// What was not said has no length, and so is not written.
    pub fn as_read(assessment: &Assessment) -> Tiers {
        let tier = |label: fn(&Sound) -> String| {
            assessment.sounds.iter().map(|one| Mark { label: label(one), start: one.start, end: one.end }).collect()
        };
        let words = assessment.words.iter().map(|one| Mark { label: one.text.clone(), start: one.start, end: one.end });
        Tiers { phones: tier(Sound::label), english: Some([words.collect(), tier(|sound| sound.allophone.clone())]) }
    }

    pub fn written(&self, format: Format, in_ipa: bool, audio: &Audio) -> String {
        match &self.english {
            Some([words, ipa]) if format == Format::TextGrid => {
                marks::write_tiers(&[("words", words), ("phones", &self.phones), ("allophones", ipa)], audio.duration())
            }
            Some([_, ipa]) if in_ipa => marks::write(format, ipa, audio.duration(), audio.rate()),
            _ => marks::write(format, &self.phones, audio.duration(), audio.rate()),
        }
    }
}

/// The pronunciation of each word that the marks follow.
fn pronunciation(prompt: &Prompt, marks: &[Mark]) -> Option<Transcription> {
    // For each number of marks, one way in which the words so far use exactly those.
    let mut ways = std::collections::BTreeMap::from([(0, Transcription::default())]);
    for word in &prompt.words {
        for (used, said) in std::mem::take(&mut ways) {
            for sounds in &word.pronunciations {
                let Some(own) = marks.get(used..used + sounds.len()) else { continue };
                if own
                    .iter()
                    .zip(sounds)
                    .all(|(mark, sound)| mark.label.parse().is_ok_and(|own| sound.agrees_with(own)))
                {
                    let words = said.words.iter().chain([sounds]).cloned();
                    ways.entry(used + sounds.len()).or_insert_with(|| Transcription { words: words.collect() });
                }
            }
        }
    }
    ways.remove(&marks.len())
}
