//! Finds the grammar's symbols in one text. Each symbol is tried once at each place.

use std::rc::Rc;

use unicode_normalization::char::is_combining_mark;

use super::{FIRST_SYMBOLS, Grammar, Item, MOST_READINGS, Rule, Spelling, likeliest_choices};
use crate::Accent;

/// How many characters a guard looks back.
const FARTHEST_BEHIND: usize = 16;

/// One length of text that a symbol fits.
struct Match {
    end: usize,
    readings: Rc<Vec<String>>,
    /// Whether later rules may add readings.
    is_open: bool,
}

type Matches = Rc<Vec<Match>>;

pub(crate) struct Matcher<'a> {
    grammar: &'a Grammar,
    text: &'a [char],
    accent: Accent,
    /// For each place, what each symbol matches there. A place's list is made when it is first tried.
    known: Vec<Vec<Option<Matches>>>,
    nothing: Matches,
}

/// A rule on its way through the text.
struct Attempt<'a> {
    rule: &'a Rule,
    start: usize,
    /// The readings of its symbols so far.
    said: Vec<Rc<Vec<String>>>,
}

pub(crate) fn is_letter(letter: char) -> bool {
    (letter.is_alphanumeric() && !letter.is_ascii_digit() && !"²³π".contains(letter)) || is_combining_mark(letter)
}

impl<'a> Matcher<'a> {
    pub fn new(grammar: &'a Grammar, text: &'a [char], accent: Accent) -> Matcher<'a> {
        Matcher { grammar, text, accent, known: vec![Vec::new(); text.len() + 1], nothing: Rc::default() }
    }

    /// The end and the readings of the longest text from here on that a rule reads.
    pub fn longest(&mut self, at: usize) -> Option<(usize, Vec<String>)> {
        let matches = self.matches(FIRST_SYMBOLS.len() - 1, at);
        let longest = matches.iter().filter(|found| self.is_edge(found.end)).max_by_key(|found| found.end)?;
        (longest.end > at).then(|| (longest.end, longest.readings.iter().map(|one| one.replace('*', "")).collect()))
    }

    /// Whether the place is outside any word or run of digits.
    fn is_edge(&self, at: usize) -> bool {
        let letter = |offset: isize| self.text.get(at.wrapping_add_signed(offset)).copied().unwrap_or(' ');
        let (before, next) = (letter(-1), letter(0));
        let is_in_word = is_letter(before) && (is_letter(next) || (next == '\'' && is_letter(letter(1))));
        !(is_in_word || (before.is_ascii_digit() && next.is_ascii_digit()))
    }

    fn matches(&mut self, symbol: usize, at: usize) -> Matches {
        let grammar = self.grammar;
        self.known[at].resize(grammar.symbols.len(), None);
        if let Some(known) = &self.known[at][symbol] {
            return Rc::clone(known);
        }
        // A rule that comes back to its own symbol without moving on finds nothing.
        self.known[at][symbol] = Some(Rc::clone(&self.nothing));
        let mut found: Vec<Match> = self.built_in(symbol, at).into_iter().collect();
        for rule in &grammar.symbols[symbol].1 {
            let mut own = Vec::new();
            self.follow(&mut Attempt { rule, start: at, said: Vec::new() }, 0, at, &mut own);
            own.into_iter().for_each(|one| add(&mut found, Match { is_open: rule.goes_on, ..one }));
        }
        let found = if found.is_empty() { Rc::clone(&self.nothing) } else { Rc::new(found) };
        self.known[at][symbol] = Some(Rc::clone(&found));
        found
    }

    fn built_in(&self, symbol: usize, at: usize) -> Option<Match> {
        let rest = &self.text[at..];
        let word = || &rest[..rest.iter().take_while(|&&letter| is_letter(letter)).count()];
        let (length, reading) = match *FIRST_SYMBOLS.get(symbol)? {
            "LETTER" => (1, format!("{}.", rest.first().filter(|one| one.is_ascii_alphabetic())?.to_ascii_uppercase())),
            "WORD" if !word().is_empty() => (word().len(), word().iter().collect()),
            "NAME" if word().first()?.is_uppercase() => (word().len(), word().iter().collect()),
            "EDGE" if self.is_edge(at) => (0, String::new()),
            "OPEN" if at == 0 || " ([\"'=~≈".contains(self.text[at - 1]) => (0, String::new()),
            "END" if rest.first().is_none_or(|next| ".,;:!?)\"".contains(*next)) => (0, String::new()),
            _ => return None,
        };
        Some(Match { end: at + length, readings: Rc::new(vec![reading]), is_open: false })
    }

    /// Tries the rule's items from `item` on.
    fn follow(&mut self, attempt: &mut Attempt<'a>, item: usize, at: usize, found: &mut Vec<Match>) {
        let (symbol, is_optional, moves) = match attempt.rule.pattern.get(item) {
            None => return self.finish(attempt, at, found),
            Some(Item::Letters { choices, is_optional }) => {
                let text = self.text;
                for choice in choices.iter().filter(|choice| choice.starts(&text[at..])) {
                    self.follow(attempt, item + 1, at + choice.letters.len(), found);
                }
                if *is_optional {
                    self.follow(attempt, item + 1, at, found);
                }
                return;
            }
            Some(&Item::Guard { symbol, is_behind, is_spaced, is_wanted }) => {
                if self.is_beside(symbol, at, is_behind, is_spaced) == is_wanted {
                    self.follow(attempt, item + 1, at, found);
                }
                return;
            }
            Some(&Item::Symbol { symbol, is_optional }) => (symbol, is_optional, true),
            Some(&Item::Peek(symbol)) => (symbol, false, false),
        };
        let matches = self.matches(symbol, at);
        let absent = is_optional.then(|| Match { end: at, readings: Rc::new(vec![String::new()]), is_open: false });
        for one in matches.iter().chain(&absent) {
            if moves || self.is_edge(one.end) {
                attempt.said.push(Rc::clone(&one.readings));
                self.follow(attempt, item + 1, if moves { one.end } else { at }, found);
                attempt.said.pop();
            }
        }
    }

    /// Whether the symbol stands whole just before or after the place.
    fn is_beside(&mut self, symbol: usize, at: usize, is_behind: bool, is_spaced: bool) -> bool {
        let gap = usize::from(is_spaced);
        if is_spaced && self.text.get(if is_behind { at.wrapping_sub(1) } else { at }) != Some(&' ') {
            return false;
        }
        if !is_behind {
            return self.matches(symbol, at + gap).iter().any(|found| self.is_edge(found.end));
        }
        let end = at - gap;
        (end.saturating_sub(FARTHEST_BEHIND)..end)
            .any(|start| self.is_edge(start) && self.matches(symbol, start).iter().any(|found| found.end == end))
    }

    fn finish(&self, attempt: &Attempt, end: usize, found: &mut Vec<Match>) {
        let readings = match &attempt.rule.readings {
            None => vec![self.text[attempt.start..end].iter().collect()],
            Some(all) => {
                let own: Vec<_> =
                    all.iter().filter(|(accent, _)| accent.is_none_or(|one| one == self.accent)).collect();
                let counts: Vec<usize> = attempt.said.iter().map(|said| said.len()).chain([own.len()]).collect();
                let fill = |choices: Vec<usize>| {
                    let said: Vec<&str> = attempt.said.iter().zip(&choices).map(|(all, &nth)| &*all[nth]).collect();
                    self.grammar.fill(&own[choices[said.len()]].1, &said)
                };
                likeliest_choices(&counts, MOST_READINGS).into_iter().map(fill).collect()
            }
        };
        add(found, Match { end, readings: Rc::new(readings), is_open: true });
    }
}

/// Joins the match to an open one of the same length, or else keeps it beside the others.
fn add(found: &mut Vec<Match>, new: Match) {
    if new.readings.is_empty() {
        return;
    }
    let index = found.iter().position(|known| known.end == new.end).unwrap_or_else(|| {
        found.push(Match { end: new.end, readings: Rc::default(), is_open: true });
        found.len() - 1
    });
    let known = &mut found[index];
    if known.is_open {
        known.is_open = new.is_open;
        let readings = Rc::make_mut(&mut known.readings);
        for reading in new.readings.iter() {
            if readings.len() < MOST_READINGS && !readings.contains(reading) {
                readings.push(reading.clone());
            }
        }
    }
}

impl Spelling {
    fn starts(&self, text: &[char]) -> bool {
        let is_same =
            |(ours, typed): (&char, &char)| ours == typed || (!self.is_exact && *ours == typed.to_ascii_lowercase());
        text.len() >= self.letters.len() && self.letters.iter().zip(text).all(is_same)
    }
}
