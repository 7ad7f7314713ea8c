//! Words that are made of listed ones: by an ending, a prefix, an accent or a dropped letter, or as a compound.

use unicode_normalization::UnicodeNormalization;

use super::{Dictionary, Entry, Forms, distinct, segments};
use crate::Phone::*;
use crate::{Accent, Segment, Stress};

/// Words from this rank up, such as "the" and "was", take no ending that the dictionary lacks.
const FUNCTION_WORD: u8 = 19;
const SHORTEST_STEM: usize = 3;

impl Dictionary {
    /// "rosé" is not "rose". `None` where the accents make no difference.
    pub(super) fn accented(&self, word: &str, plain: &str, accent: Accent) -> Option<Forms> {
        let word: String = word.to_lowercase().nfc().collect();
        let listed = self.listed(&word, accent);
        if !listed.is_empty() {
            return Some(listed);
        }
        if let Some(stem) = word.strip_suffix("'s").or(word.strip_suffix('s')).filter(|stem| stem.ends_with('é')) {
            return Some(self.pronunciations(stem, accent).into_iter().map(with_s).collect());
        }
        let sounds_the_e = |form: &Vec<Segment>| form.last().is_some_and(|last| matches!(last.phone, EY | IY));
        word.ends_with('é').then(|| self.listed(plain, accent).into_iter().filter(sounds_the_e).collect())
    }

    /// Plurals, possessives, contractions and the forms of regular verbs.
    pub(super) fn inflected(&self, word: &str, accent: Accent) -> Forms {
        if let Some(plural) = word.strip_suffix('\'').filter(|plural| plural.ends_with('s')) {
            return self.pronunciations(plural, accent);
        }
        if let Some((stem, ending)) = word.rsplit_once('\'').filter(|(stem, _)| !stem.contains('\'')) {
            return self.contracted(&self.pronunciations(stem, accent), ending, accent);
        }
        for ending in ["s", "ed", "ing"] {
            let Some((stem, entry)) = self.stem(word, ending) else { continue };
            let is_irregular =
                ending != "ing" && self.tables().has(if ending == "s" { "no-s" } else { "no-ed" }, &stem);
            // "stoped" is a slip for "stopped", though "stope" is a word.
            let is_slip = || self.spellings().near(word).meant.is_some_and(|rank| rank > entry.rank + 1);
            if entry.rank < FUNCTION_WORD && !is_irregular && !is_slip() {
                let add = |form| match ending {
                    "s" => with_s(form),
                    "ed" => with_ed(form),
                    _ => join(&stem, form, &segments("IH0 NG", ' '), accent),
                };
                return self.listed(&stem, accent).into_iter().map(add).collect();
            }
        }
        Vec::new()
    }

    /// The forms with what follows an apostrophe.
    pub(crate) fn contracted(&self, forms: &Forms, ending: &str, accent: Accent) -> Forms {
        let add = |form: &Vec<Segment>| {
            let after_vowel = form.last().is_some_and(|last| last.phone.is_vowel());
            let sounds = match ending {
                "s" => return Some(with_s(form.clone())),
                "ll" => "AH0 L",
                "ve" => "AH0 V",
                "d" if after_vowel => "D",
                "d" => "AH0 D",
                "re" if accent == Accent::Us => "ER0",
                "re" => "AH0",
                _ => return None,
            };
            Some([form.clone(), segments(sounds, ' ')].concat())
        };
        forms.iter().filter_map(add).collect()
    }

    /// A word with a suffix or a prefix, or two words written as one. Many typing mistakes look like one ("untill",
    /// "carefull"), so those must be ruled out first.
    pub(crate) fn built(&self, word: &str, accent: Accent) -> Forms {
        let found = self.suffixed(word, accent).or_else(|| self.prefixed(word, accent));
        let plural = || Some(self.suffixed(word.strip_suffix('s')?, accent)?.into_iter().map(with_s).collect());
        distinct(found.or_else(|| self.compound(word, accent)).or_else(plural).unwrap_or_default())
    }

    /// "goin'", "'ouse" and "'cause"; none if the apostrophe can only be a quotation mark.
    pub(crate) fn clipped(&self, word: &str, accent: Accent) -> Forms {
        let bare = word.trim_matches('\'');
        let mut forms = Vec::new();
        if word.ends_with("in'") {
            for mut form in self.pronunciations(&format!("{bare}g"), accent) {
                if let Some(last) = form.last_mut().filter(|last| last.phone == NG) {
                    last.phone = N;
                    forms.push(form);
                }
            }
        }
        if word.starts_with('\'') && self.entry(bare).is_none_or(|entry| !entry.is_everyday()) {
            let whole = self.listed(&format!("h{bare}"), accent);
            forms.extend(whole.iter().filter_map(|form| Some(form.strip_prefix(&[HH.into()])?.to_vec())));
        }
        for spelling in [word, word.trim_end_matches('\''), word.trim_start_matches('\'')] {
            if spelling != bare {
                forms.extend(self.listed(spelling, accent));
            }
        }
        distinct(forms)
    }

    fn suffixed(&self, word: &str, accent: Accent) -> Option<Forms> {
        self.tables().pairs("suffixes").find_map(|(suffix, sounds)| {
            let (stem, _) = self.stem(word, suffix).filter(|(_, entry)| entry.rank > 0 && !entry.is_name())?;
            let sounds = in_accent(suffix, sounds, accent);
            Some(self.listed(&stem, accent).into_iter().map(|form| join(&stem, form, &sounds, accent)).collect())
        })
    }

    fn prefixed(&self, word: &str, accent: Accent) -> Option<Forms> {
        self.tables().pairs("prefixes").find_map(|(prefix, sounds)| {
            let rest = word.strip_prefix(prefix).filter(|rest| rest.len() > SHORTEST_STEM)?;
            let is_known = self.entry(rest).is_some_and(|entry| entry.rank > 0 && !entry.is_name());
            let forms = if is_known { self.listed(rest, accent) } else { self.suffixed(rest, accent)? };
            Some(forms.iter().map(|form| join(prefix, in_accent(prefix, sounds, accent), form, accent)).collect())
        })
    }

    /// Split where the rarer part is commonest. The first part takes the stress.
    fn compound(&self, word: &str, accent: Accent) -> Option<Forms> {
        // The short words that few people know are mostly fragments of longer ones.
        let least = |part: &str| if part.len() == SHORTEST_STEM { 12 } else { 10 };
        let rank = |part: &str| {
            let entry = self.entry(part).filter(|entry| !entry.is_name() && entry.rank >= least(part))?;
            (!self.tables().has("no-compound", part)).then_some(entry.rank)
        };
        let splits = (SHORTEST_STEM..=word.len().saturating_sub(SHORTEST_STEM)).filter_map(|at| {
            let (first, second) = word.split_at_checked(at)?;
            Some((rank(first)?.min(rank(second)?), first, second))
        });
        let (_, first, second) = splits.max_by_key(|&(rank, ..)| rank)?;
        let strong = |part| -> Forms {
            let is_strong = |form: &Vec<Segment>| form.iter().any(|sound| sound.is_stressed());
            self.listed(part, accent).into_iter().filter(is_strong).take(2).collect()
        };
        let mut forms = Vec::new();
        for mut tail in strong(second) {
            for stressed in tail.iter_mut().filter(|sound| sound.is_stressed()) {
                stressed.stress = Some(Stress::Secondary);
            }
            forms.extend(strong(first).into_iter().map(|head| join(first, head, &tail, accent)));
        }
        Some(forms)
    }

    /// The commonest listed word that the rules of spelling turn into this one when the ending is added.
    fn stem(&self, word: &str, ending: &str) -> Option<(String, Entry<'_>)> {
        let base = word.strip_suffix(ending).filter(|base| base.is_ascii() && base.len() >= 2)?;
        let cut = |count: usize| &base[..base.len() - count];
        let stems = [base.into(), format!("{base}e"), cut(1).into(), format!("{}y", cut(1)), format!("{}y", cut(2))];
        let known = stems.into_iter().filter(|stem| stem.len() >= SHORTEST_STEM).filter_map(|stem: String| {
            let entry = self.entry(&stem).filter(|entry| !entry.is_name() || (ending == "s" && entry.rank > 0))?;
            let usual = self.listed(&stem, Accent::Us).into_iter().next()?;
            spellings(&stem, &usual, ending).iter().any(|right| right == base).then_some((stem, entry))
        });
        known.max_by_key(|(_, entry)| entry.rank)
    }
}

/// How a stem is spelt before an ending.
fn spellings(stem: &str, sounds: &[Segment], ending: &str) -> Vec<String> {
    let is_vowel = |letter: u8| b"aeiou".contains(&letter);
    let [.., third, second, last] = *stem.as_bytes() else { return Vec::new() };
    let (whole, cut) = (stem.to_owned(), &stem[..stem.len() - 1]);
    let is_hissed = ["s", "x", "z", "ch", "sh"].iter().any(|end| stem.ends_with(end));
    let is_closed = !is_vowel(third) && is_vowel(second) && !is_vowel(last) && !b"wxy".contains(&last);
    let stress = sounds.iter().rev().find_map(|sound| sound.stress);
    match last {
        b'y' if !is_vowel(second) && ending == "s" => vec![format!("{cut}ie")],
        b'y' if !is_vowel(second) && !ending.starts_with('i') => vec![format!("{cut}i")],
        b'o' if ending == "s" => vec![format!("{stem}e"), whole],
        _ if ending == "s" && is_hissed => vec![format!("{stem}e")],
        _ if !ending.starts_with(['a', 'e', 'i', 'y']) => vec![whole],
        b'e' if ending.starts_with('e') || !b"eoy".contains(&second) => vec![cut.to_owned()],
        _ if is_closed && stress == Some(Stress::Primary) => vec![format!("{stem}{}", char::from(last))],
        // "labelled" and "labeled", "formatted" and "benefited".
        _ if is_closed && (last == b'l' || stress == Some(Stress::Secondary)) => {
            vec![format!("{stem}{}", char::from(last)), whole]
        }
        _ => vec![whole],
    }
}

fn in_accent(letters: &str, american: &str, accent: Accent) -> Vec<Segment> {
    let sounds = segments(american, '+');
    if accent == Accent::Gb { crate::to_british(letters, &sounds) } else { sounds }
}

/// A British r comes back before a vowel, and the l of "-ly" merges with the stem's.
fn join(spelling: &str, mut head: Vec<Segment>, tail: &[Segment], accent: Accent) -> Vec<Segment> {
    let (last, next) = (head.last().map(|last| last.phone), tail.first().map(|next| next.phone));
    let are_vowels = last.zip(next).is_some_and(|(last, next)| last.is_vowel() && next.is_vowel());
    if accent == Accent::Gb && are_vowels && (spelling.ends_with('r') || spelling.ends_with("re")) {
        head.push(R.into());
    } else if last == Some(L) && next == Some(L) {
        head.pop();
    }
    head.extend(tail);
    head
}

const WEAK_I: Segment = Segment { phone: IH, stress: Some(Stress::Unstressed) };

pub(super) fn with_s(mut stem: Vec<Segment>) -> Vec<Segment> {
    match stem.last().map(|segment| segment.phone) {
        Some(S | Z | SH | ZH | CH | JH) => stem.extend([WEAK_I, Z.into()]),
        Some(last) if !last.is_voiced() => stem.push(S.into()),
        _ => stem.push(Z.into()),
    }
    stem
}

fn with_ed(mut stem: Vec<Segment>) -> Vec<Segment> {
    match stem.last().map(|segment| segment.phone) {
        Some(T | D) => stem.extend([WEAK_I, D.into()]),
        Some(last) if !last.is_voiced() => stem.push(T.into()),
        _ => stem.push(D.into()),
    }
    stem
}
