//! Texts as people write them.

use allomark_phonetics::Accent::{Gb, Us};
use allomark_phonetics::{Error, Guessing, MAX_PHONES, Script};

use crate::{arpabet, dictionary, guessing};

/// Every reading of the whole text, in lower case.
fn readings(script: &Script) -> Vec<String> {
    let mut all = vec![String::new()];
    for token in &script.tokens {
        let said = token.readings.iter().map(|words| words.iter().map(|one| format!(" {}", one.word.text)).collect());
        let said: Vec<String> = said.collect();
        all = all.iter().flat_map(|start| said.iter().map(move |rest| format!("{start}{rest}"))).collect();
    }
    all.iter().map(|reading| reading.trim().to_lowercase().replace('-', " ")).collect()
}

#[test]
fn texts_have_their_usual_readings_and_no_wrong_ones() {
    let dictionary = guessing(Guessing::Always);
    let cases: Vec<Vec<&str>> =
        include_str!("readings.tsv").lines().skip(1).map(|row| row.split('\t').collect()).collect();
    let mut misread = Vec::new();
    for case in &cases {
        let script = dictionary.script(case[1], case[0].parse().unwrap()).unwrap();
        let (wanted, found) = match case.get(3) {
            Some(phones) => {
                let forms = arpabet(&script.tokens[0].readings[0][0]);
                (*phones, forms.iter().map(|form| form.replace(['0', '1', '2'], "")).collect())
            }
            None => (case[2], readings(&script)),
        };
        if found.iter().any(|one| one == wanted.trim_start_matches('!')) == wanted.starts_with('!') {
            misread.push(format!("{case:?}: {found:?}"));
        }
    }
    assert!(cases.len() > 180 && misread.is_empty(), "{misread:#?}");
}

#[test]
fn each_accent_has_its_own_likeliest_reading() {
    for (text, american, british) in [
        ("March 3", "march third", "march the third"),
        ("0.5", "zero point five", "nought point five"),
        ("$2.50", "two dollars and fifty cents", "two dollars fifty"),
        ("105", "one hundred five", "one hundred and five"),
    ] {
        let likeliest = [Us, Gb].map(|accent| readings(&dictionary().script(text, accent).unwrap()).remove(0));
        assert_eq!(likeliest, [american, british]);
    }
}

#[test]
fn a_token_is_what_is_read_as_a_whole_with_its_punctuation() {
    let script = dictionary().script("— “On 3 March,  I paid $1.5 million 😀 (no.)”", Gb).unwrap();
    let written: Vec<&str> = script.tokens.iter().map(|token| token.text.as_str()).collect();
    assert_eq!(written, ["— “On", "3 March,", "I", "paid", "$1.5 million 😀", "(no.)”"]);
    let differ: Vec<bool> = script.tokens.iter().map(|token| token.is_read_otherwise(&token.readings[0])).collect();
    assert_eq!(differ, [false, true, false, false, true, false]);
}

#[test]
fn sounds_in_brackets_are_the_words_own() {
    for (typed, shown, phones) in [
        ("I read [rɛd].", "I read.", "AY1 | R EH1 D"),
        ("zorb [Z ER1 B] 2", "zorb 2", "Z ER1 B | T UW1"),
        ("ice cream /ˈaɪs ˈkreɪm/", "ice cream", "AY1 S | K R EY1 M"),
        ("he [sic] or / me / too", "he [sic] or / me / too", "HH IY1 | S IH1 K | AO1 R | M IY1 | T UW1"),
    ] {
        let script = dictionary().script(typed, Us).unwrap();
        assert_eq!((script.text.as_str(), script.prompt().transcription().to_string().as_str()), (shown, phones));
        assert_eq!(script.tokens.iter().map(|token| token.typed.as_str()).collect::<Vec<_>>().join(" "), typed);
    }
}

/// What a reading of number words comes to.
fn value(reading: &str) -> u64 {
    let small = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
        sixteen seventeen eighteen nineteen";
    let place = |names: &str, word| names.split(' ').position(|name| name == word).map(|index| index as u64);
    let (mut total, mut group) = (0, 0);
    for word in reading.split(' ').filter(|word| *word != "and") {
        if let Some(power) = place("thousand million billion trillion", word) {
            (total, group) = (total + group * 1000_u64.pow(power as u32 + 1), 0);
        } else if word == "hundred" {
            group *= 100;
        } else {
            let tens = || 20 + 10 * place("twenty thirty forty fifty sixty seventy eighty ninety", word).unwrap();
            group += place(small, word).unwrap_or_else(tens);
        }
    }
    total + group
}

#[test]
fn a_number_is_read_as_its_value() {
    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..500 {
        let groups = (0..random.usize(1..5)).map(|_| [0, random.u64(..20), random.u64(..1000)][random.usize(..3)]);
        let groups: String = groups.collect::<Vec<_>>().iter().map(|group| format!(",{group:03}")).collect();
        let text = format!("{}{groups}", random.u64(1..1000));
        let script = dictionary().script(&text, if random.bool() { Us } else { Gb }).unwrap();
        assert_eq!(value(&readings(&script)[0]).to_string(), text.replace(',', ""));
    }
}

#[test]
fn any_text_is_refused_or_covered_by_tokens_that_can_all_be_said() {
    let pieces = "0|1|7|12|30|2024|000| | | | |.|,|:|-|–|/|'|’|\"|$|£|%|°|½|²|#|&|x|m|km|s|th|am|May|St|No|II|I|a|UK|read|\
        car|goin|é|zorb|猫|😀|\u{301}|\u{200b}|\0|[|]| [?]| [rɛd]| /bed/|(|)|*";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let (dictionary, mut random, mut read) = (guessing(Guessing::Always), fastrand::Rng::with_seed(14), 0);
    for _ in 0..3000 {
        let text: String = (0..random.usize(1..10)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let script = match dictionary.script(&text, if random.bool() { Us } else { Gb }) {
            Err(Error::Empty | Error::UnknownWords(_)) => continue,
            other => other.unwrap(),
        };
        let joined =
            |part: fn(&allomark_phonetics::Token) -> &str| script.tokens.iter().map(part).collect::<Vec<_>>().join(" ");
        assert_eq!(joined(|token| &token.text), script.text);
        assert_eq!(joined(|token| &token.typed), text.split_whitespace().collect::<Vec<_>>().join(" "));
        assert!(script.prompt().transcription().segments().count() <= MAX_PHONES);
        for token in &script.tokens {
            assert!((1..=24).contains(&token.readings.len()) && !token.readings.contains(&Vec::new()), "{text:?}");
            for spoken in token.readings.iter().flatten() {
                let forms = &spoken.word.pronunciations;
                assert!(!forms.is_empty() && !forms.contains(&Vec::new()) && !spoken.word.text.is_empty(), "{text:?}");
                assert!(spoken.doubts.as_ref().is_none_or(|doubts| doubts.len() == forms.len()), "{text:?}");
            }
        }
        read += 1;
    }
    assert!(read > 2000);
}
