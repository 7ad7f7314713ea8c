//! Which senses of a word fit between its neighbours. A sense is ruled out only on firm signs, because the learner
//! is blamed for saying it.

use crate::dictionary::{Candidate, Tables, distinct};
use crate::{Accent, Dictionary, ScriptWord};

/// The words of the same clause, in lower case.
pub(super) struct Neighbours<'a> {
    /// The nearest first.
    pub before: Vec<&'a str>,
    pub after: Option<&'a str>,
}

/// The parts of speech that the neighbours point to.
enum Hint {
    Only(&'static [&'static str]),
    Likely(&'static [&'static str]),
}

const BASE_FORM: &[&str] = &["verb"];
const ANY_TENSE: &[&str] = &["verb", "past"];
const NOMINAL: &[&str] = &["noun", "adjective"];
const NOT_BASE_FORM: &[&str] = &["past", "adjective", "noun"];

impl Dictionary {
    /// Labels the word's pronunciations, and keeps those that fit.
    pub(super) fn choose_senses(&self, spoken: &mut ScriptWord, neighbours: &Neighbours, accent: Accent) {
        let word = &mut spoken.word;
        let spelling = word.text.to_lowercase();
        let candidates = self.senses(&spelling, &word.pronunciations, accent);
        if candidates.is_empty() {
            return;
        }
        let is_capital = word.text.starts_with(char::is_uppercase);
        let is_name = is_capital && (!neighbours.before.is_empty() || neighbours.after.is_none());
        let (parts, is_firm) = match hint(self.tables(), neighbours, spelling.ends_with('s')) {
            _ if is_name && candidates.iter().any(|one| one.parts.contains("name")) => (&["name"][..], false),
            Some(Hint::Only(parts)) => (parts, true),
            Some(Hint::Likely(parts)) => (parts, false),
            None => (&[][..], false),
        };
        let fits = |one: &&Candidate| one.parts.split(' ').any(|part| parts.contains(&part));
        let usual = || candidates.iter().filter(|one| !one.is_rare && (is_capital || one.parts != "name"));
        let by_main_part = parts.iter().flat_map(|part| usual().filter(move |one| one.sense.part == *part));
        let mut chosen: Vec<&Candidate> = by_main_part.chain(usual().filter(fits)).collect();
        if is_firm && chosen.is_empty() {
            // A rare sense counts only where nothing else can be meant.
            chosen.extend(candidates.iter().filter(fits));
        }
        let keeps_all = !is_firm || chosen.is_empty();
        chosen.extend(usual().filter(|one| keeps_all || one.is_loose));
        if !chosen.is_empty() {
            word.pronunciations = distinct(chosen.iter().flat_map(|one| one.sense.pronunciations.clone()).collect());
        }
        spoken.senses = candidates.into_iter().map(|one| one.sense).collect();
    }
}

fn hint(tables: &Tables, neighbours: &Neighbours, ends_in_s: bool) -> Option<Hint> {
    use Hint::{Likely, Only};
    let before: Vec<&str> = neighbours.before.iter().copied().filter(|word| !tables.has("adverbs", word)).collect();
    let is = |place: usize, list| before.get(place).is_some_and(|word| tables.has(list, word));
    let is_adjacent = before.first() == neighbours.before.first();
    let has_object = neighbours.after.is_some_and(|word| tables.has("objects", word));
    let is_subject = is(0, "subjects") || (before.first() == Some(&"you") && (before.len() == 1 || is(1, "openers")));
    let is_person = is_subject || is(0, "third-person") || before.first() == Some(&"you");
    // "Can live music …?" is a question, and "the will" is a noun.
    let is_auxiliary = before.len() > 1 && !is(1, "determiners") && !is(1, "question-words");
    Some(match before.first().copied() {
        None if has_object && !ends_in_s => Only(BASE_FORM),
        None => return None,
        _ if is_adjacent && is(0, "degrees") => Only(&["adjective", "past"]),
        _ if is_adjacent && is(0, "determiners") => Only(NOMINAL),
        _ if is_person && (is(1, "modals") || is(1, "do")) => Only(BASE_FORM),
        _ if is_person && is(1, "have") => Likely(&["past"]),
        _ if is(0, "third-person") && !ends_in_s => Only(&["past"]),
        _ if is_subject || is(0, "third-person") => Only(ANY_TENSE),
        Some("please" | "let's") => Only(BASE_FORM),
        _ if is(0, "modals") && is_auxiliary && !ends_in_s => Only(BASE_FORM),
        _ if (is(0, "modals") || is(0, "do")) && !ends_in_s => {
            if has_object || is(1, "subjects") || is(1, "third-person") { Only(BASE_FORM) } else { Likely(BASE_FORM) }
        }
        Some("to") if ends_in_s => Only(NOMINAL),
        Some("to") if has_object || is(1, "before-to") => Only(BASE_FORM),
        Some("to") => Likely(BASE_FORM),
        // In "all I do is read" the verb keeps its base form.
        _ if is(0, "be") && is(1, "do") => return None,
        _ if is(0, "be") && has_object => Likely(NOT_BASE_FORM),
        _ if is(0, "be") => Only(NOT_BASE_FORM),
        _ if is(0, "have") && has_object => Only(&["past"]),
        _ if is(0, "have") => Only(&["past", "noun", "adjective"]),
        _ if is(0, "prepositions") && !has_object => Only(&["noun", "adjective", "past"]),
        _ if has_object || is_person => Likely(ANY_TENSE),
        _ if is(1, "determiners") && neighbours.after == Some("of") => Likely(NOMINAL),
        _ => return None,
    })
}
