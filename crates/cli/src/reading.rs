//! How a text was read, for a person: its words with what happened among them, the pace and the melody.

use allomark_core::{Assessment, Cadence, Seconds, WordVerdict};

/// The words with a note on each that is not good, and what came between them. None for a word said once.
pub fn marked(assessment: &Assessment) -> Option<String> {
    let Assessment { words, extra_words, pauses, .. } = assessment;
    let between = |after: i32| {
        let extra =
            extra_words.iter().filter(|one| one.after == after).map(|one| (one.start, format!("<{}>", one.kind)));
        let pauses = pauses.iter().filter(|one| one.after == after);
        let pauses = pauses.map(|one| (one.start, format!("<pause {:.1} s>", (one.end - one.start).0)));
        let mut all: Vec<(Seconds, String)> = extra.chain(pauses).collect();
        all.sort_by(|one, other| one.0.0.total_cmp(&other.0.0));
        all.into_iter().map(|(_, text)| text)
    };
    let mut pieces: Vec<String> = between(-1).collect();
    for (index, word) in (0..).zip(words) {
        pieces.push(match word.verdict {
            WordVerdict::Good => word.text.clone(),
            verdict => format!("{}({verdict})", word.text),
        });
        pieces.extend(between(index));
    }
    (pieces.len() > 1).then(|| pieces.join(" "))
}

/// A few words on each word that was skipped, and each stretch of speech that is not in the text.
pub fn misreadings(assessment: &Assessment) -> impl Iterator<Item = String> {
    let skipped = assessment.words.iter().filter(|word| word.verdict == WordVerdict::Skipped);
    let extra = assessment.extra_words.iter().map(|extra| format!("{} at {:.1} s", extra.kind, extra.start.0));
    skipped.map(|word| format!("\"{}\" skipped", word.text)).chain(extra)
}

pub fn facts(assessment: &Assessment) -> Vec<String> {
    let pace = assessment.pace.iter().map(|pace| {
        format!(
            "Words read: {} of {}. Correct words a minute: {:.0}. Pauses inside a phrase: {}.",
            pace.words_read,
            assessment.words.len(),
            pace.correct_per_minute,
            pace.pauses_in_phrases
        )
    });
    let ending = assessment.melody.iter().filter_map(|melody| melody.ending).map(|ending| match ending {
        Cadence::Level => "The voice stayed level at the end.".to_owned(),
        movement => format!("The voice {movement} at the end."),
    });
    pace.chain(ending).collect()
}
