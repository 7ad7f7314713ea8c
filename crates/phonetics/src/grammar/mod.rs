//! The rules that turn figures, signs and short forms into words. They come with the dictionary, whose
//! `readings.tsv` explains their notation.

mod matcher;

pub(crate) use self::matcher::{Matcher, is_letter};
use crate::Accent;

/// The most readings of one piece of text. Those that need the most unusual choices are left out.
pub(crate) const MOST_READINGS: usize = 24;

/// The symbols that the matcher knows itself, and then the one that a text is searched for.
const FIRST_SYMBOLS: [&str; 7] = ["LETTER", "WORD", "NAME", "EDGE", "OPEN", "END", "text"];

pub(crate) struct Grammar {
    /// Each symbol's name and rules.
    symbols: Vec<(String, Vec<Rule>)>,
    /// The name of a change, what it replaces, and with what.
    changes: Vec<[String; 3]>,
}

struct Rule {
    pattern: Vec<Item>,
    /// `None` where the text is read as it stands.
    readings: Option<Vec<(Option<Accent>, String)>>,
    /// Whether later rules may add readings of the same text.
    goes_on: bool,
}

enum Item {
    Letters {
        choices: Vec<Spelling>,
        is_optional: bool,
    },
    Symbol {
        symbol: usize,
        is_optional: bool,
    },
    /// Gives the symbol's readings without moving on.
    Peek(usize),
    Guard {
        symbol: usize,
        is_behind: bool,
        is_spaced: bool,
        is_wanted: bool,
    },
}

struct Spelling {
    letters: Vec<char>,
    is_exact: bool,
}

impl Grammar {
    pub fn parse(rows: &[Vec<&str>]) -> Grammar {
        let symbols = FIRST_SYMBOLS.iter().map(|name| (name.to_string(), Vec::new())).collect();
        let mut grammar = Grammar { symbols, changes: Vec::new() };
        for row in rows {
            match row[..] {
                [name, old, new] if name.starts_with(':') => grammar.changes.push([name, old, new].map(String::from)),
                [name, pattern, ref readings @ ..] => {
                    let rule = grammar.rule(pattern, readings.first().copied());
                    let symbol = grammar.symbol(name);
                    grammar.symbols[symbol].1.push(rule);
                }
                _ => {}
            }
        }
        grammar
    }

    fn symbol(&mut self, name: &str) -> usize {
        self.symbols.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
            self.symbols.push((name.to_owned(), Vec::new()));
            self.symbols.len() - 1
        })
    }

    fn rule(&mut self, pattern: &str, readings: Option<&str>) -> Rule {
        let reading = |text: &str| match text.split_at_checked(3) {
            Some(("us:", words)) => (Some(Accent::Us), words.to_owned()),
            Some(("gb:", words)) => (Some(Accent::Gb), words.to_owned()),
            _ => (None, if text == "-" { String::new() } else { text.to_owned() }),
        };
        Rule {
            pattern: pattern.split(' ').map(|item| self.item(item)).collect(),
            readings: readings
                .map(|all| all.split('|').map(str::trim).filter(|one| *one != "...").map(reading).collect()),
            goes_on: readings.is_some_and(|all| all.ends_with("...")),
        }
    }

    fn item(&mut self, written: &str) -> Item {
        let (written, is_optional) = match written {
            "_" => (" ", false),
            "~" => (" ", true),
            _ => {
                written.strip_suffix('?').filter(|rest| !rest.is_empty()).map_or((written, false), |rest| (rest, true))
            }
        };
        let Some((marks, name)) = written.strip_suffix('>').and_then(|rest| rest.split_once('<')) else {
            let spelling = |choice: &str| {
                let quoted = choice.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
                let is_exact = quoted.is_some() || choice.contains(char::is_uppercase);
                Spelling { letters: quoted.unwrap_or(choice).chars().collect(), is_exact }
            };
            return Item::Letters { choices: written.split('|').map(spelling).collect(), is_optional };
        };
        let (symbol, has) = (self.symbol(name), |mark| marks.contains(mark));
        match marks {
            "" => Item::Symbol { symbol, is_optional },
            "=" => Item::Peek(symbol),
            _ => Item::Guard { symbol, is_behind: has('^'), is_spaced: has('_'), is_wanted: !has('!') },
        }
    }

    /// Puts the readings of a rule's symbols into one of its own.
    fn fill(&self, reading: &str, said: &[&str]) -> String {
        let nth = |digit: Option<u8>| said.get(usize::from(digit?.checked_sub(b'1')?)).copied();
        let mut pieces = reading.split('$');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let mut words = nth(piece.bytes().next()).unwrap_or_default().to_owned();
            let mut rest = piece.get(1..).unwrap_or_default();
            while rest.starts_with(':') {
                let length = 1 + rest[1..].bytes().take_while(u8::is_ascii_lowercase).count();
                (words, rest) = (self.change(&rest[..length], &words), &rest[length..]);
            }
            if let Some(count) = rest.strip_prefix('#') {
                if nth(count.bytes().next()) != Some("one") {
                    words = self.change(":many", &words);
                }
                rest = count.get(1..).unwrap_or_default();
            }
            filled.extend([&words, rest]);
        }
        filled.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn change(&self, name: &str, words: &str) -> String {
        let (head, tail) = words.split_once('*').unwrap_or((words, ""));
        let changed = self.changes.iter().filter(|[own, ..]| own == name).find_map(|[_, old, new]| {
            Some(match old.strip_prefix('^') {
                Some(start) => format!("{} {start}{}", new.trim_end(), words.strip_prefix(start)?),
                None => match old.strip_prefix('=') {
                    Some(start) => format!("{new}{}", words.strip_prefix(start)?),
                    None => format!("{}{new}{tail}", head.strip_suffix(old.trim_start_matches('-'))?),
                },
            })
        });
        changed.unwrap_or_else(|| words.to_owned())
    }
}

/// Ways to choose one of each count, those with the lowest sum of choices first; no more than `most`.
pub(crate) fn likeliest_choices(counts: &[usize], most: usize) -> Vec<Vec<usize>> {
    let mut chosen: Vec<(usize, Vec<usize>)> = vec![(0, Vec::new())];
    for &count in counts {
        let mut longer: Vec<(usize, Vec<usize>)> = Vec::new();
        for (sum, choices) in &chosen {
            for next in 0..count {
                let place = longer.partition_point(|(other, _)| *other <= sum + next);
                if place >= most {
                    break;
                }
                longer.insert(place, (sum + next, [&choices[..], &[next]].concat()));
                longer.truncate(most);
            }
        }
        chosen = longer;
    }
    chosen.into_iter().map(|(_, choices)| choices).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Dictionary;

    #[test]
    fn every_symbol_has_rules_and_every_word_of_a_reading_has_sounds() {
        let dictionary = Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap();
        let symbols = &dictionary.tables().grammar.symbols[FIRST_SYMBOLS.len() - 1..];
        let undefined: Vec<_> = symbols.iter().filter(|(_, rules)| rules.is_empty()).map(|(name, _)| name).collect();
        assert_eq!(undefined, [""; 0]);

        let readings = symbols.iter().flat_map(|(_, rules)| rules).flat_map(|rule| rule.readings.iter().flatten());
        let words = readings.flat_map(|(_, reading)| reading.split(' ')).filter(|word| !word.contains(['$', '.']));
        let words: Vec<String> = words.filter(|word| !word.is_empty()).map(|word| word.replace('*', "")).collect();
        let unknown: Vec<_> =
            words.iter().filter(|word| dictionary.pronunciations(word, Accent::Us).is_empty()).collect();
        assert_eq!(unknown, [""; 0]);
        assert!(words.len() > 500);
    }

    #[test]
    fn the_likeliest_choices_are_those_of_a_full_search() {
        let mut all: Vec<Vec<usize>> = (0..60).map(|number| vec![number / 20, number / 5 % 4, number % 5]).collect();
        let sum = |choices: &Vec<usize>| choices.iter().sum::<usize>();
        all.sort_by_key(sum);
        let found = likeliest_choices(&[3, 4, 5], 24);
        assert_eq!(found.iter().map(sum).collect::<Vec<_>>(), all[..24].iter().map(sum).collect::<Vec<_>>());
    }
}
