//! Pronunciations from the spelling alone.

use allomark_phonetics::Accent::{self, Gb, Us};
use allomark_phonetics::{Dictionary, Error, Guessing, Segment, Stress};

use crate::{dictionary, guessing, held_out};

#[test]
fn a_guess_is_marked_and_is_only_made_on_request() {
    let script = guessing(Guessing::UnlessMistyped).script("a zorblax", Us).unwrap();
    let doubts: Vec<_> = script.tokens.iter().map(|token| token.readings[0][0].doubts.is_some()).collect();
    assert_eq!(doubts, [false, true]);
    assert!(matches!(dictionary().script("a zorblax", Us), Err(Error::UnknownWords(_))));
    assert!(guessing(Guessing::Always).pronunciations("zorblax", Us).is_empty());
}

#[test]
fn a_likely_slip_is_guessed_only_if_it_is_meant() {
    let careful = guessing(Guessing::UnlessMistyped);
    assert!(careful.script("recieve", Us).unwrap_err().to_string().contains("did you mean receive"));
    for script in [careful.script("recieve [?]", Us), guessing(Guessing::Always).script("recieve", Us)] {
        assert_eq!(script.unwrap().tokens[0].readings[0][0].suggestions, ["receive"]);
    }
    assert!(careful.script("J. K. Rowling", Us).is_ok());
}

#[test]
fn another_script_is_never_guessed() {
    let Err(Error::UnknownWords(words)) = guessing(Guessing::Always).script("a кот", Us) else { panic!() };
    assert_eq!((words[0].word.as_str(), words[0].guessable), ("кот", false));
}

#[test]
fn a_damaged_model_is_refused_or_still_gives_an_answer() {
    let (model, mut random) = (allomark_dictionary::GUESSES, fastrand::Rng::with_seed(14));
    for length in [0, 19, 1000, model.len() - 1] {
        assert_eq!(
            dictionary().with_guesses(&model[..length], Guessing::Always).unwrap_err(),
            Error::DamagedDictionary
        );
    }
    for _ in 0..30 {
        let mut damaged = model.to_vec();
        (0..random.usize(1..2000)).for_each(|_| damaged[random.usize(..model.len())] = random.u8(..));
        if let Ok(dictionary) = dictionary().with_guesses(&damaged, Guessing::Always) {
            assert!(dictionary.script("zorblax", Gb).is_ok());
        }
    }
}

/// Prints the figures of docs/phonetics.md for every `step`-th held-out word, and checks the aims.
fn measure(accent: Accent, step: usize) {
    let known = dictionary();
    let empty = Dictionary::from_bytes(&b"allomark-dictionary 2 5 0\nEY1\na\ta!\n"[..]).unwrap();
    let guesser = empty.with_guesses(allomark_dictionary::GUESSES, Guessing::Always).unwrap();
    let phones = |form: &[Segment]| form.iter().map(|sound| sound.phone).collect::<Vec<_>>();
    let stress = |form: &[Segment]| form.iter().position(|sound| sound.stress == Some(Stress::Primary));
    let [mut words, mut right, mut stressed, mut accepted, mut sounds, mut doubted, mut wrong, mut caught] = [0; 8];
    for word in held_out::words(&known, accent, true).step_by(step) {
        words += 1;
        let Ok(script) = guesser.script(word, accent) else { continue };
        let (guess, listed) = (&script.tokens[0].readings[0][0], known.pronunciations(word, accent));
        let (best, doubts) = (&guess.word.pronunciations[0], &guess.doubts.as_ref().unwrap()[0]);
        let is_listed = |guess: &Vec<Segment>| listed.iter().any(|form| phones(form) == phones(guess));
        right += usize::from(is_listed(best));
        stressed += usize::from(listed.iter().any(|form| phones(form) == phones(best) && stress(form) == stress(best)));
        accepted += usize::from(guess.word.pronunciations.iter().any(is_listed));
        (sounds, doubted) = (sounds + best.len(), doubted + doubts.len());
        if !is_listed(best) && listed[0].len() == best.len() {
            for index in (0..best.len()).filter(|&index| best[index].phone != listed[0][index].phone) {
                (wrong, caught) = (wrong + 1, caught + usize::from(doubts.contains(&index)));
            }
        }
    }
    let share = |part: usize, whole: usize| 100.0 * part as f64 / whole as f64;
    let [right, stressed, accepted] = [right, stressed, accepted].map(|count| share(count, words));
    let (doubted, caught) = (share(doubted, sounds), share(caught, wrong));
    println!(
        "{accent}: {words} words, {right:.1}% right, {stressed:.1}% with the main stress, {accepted:.1}% accepted"
    );
    println!("{doubted:.1}% of sounds are doubted, and {caught:.1}% of the replaced ones");
    assert!(words > 300 && right >= 65.0 && caught > 80.0);
}

#[test]
fn most_held_out_words_are_guessed_rightly() {
    measure(Us, 12);
    measure(Gb, 12);
}

#[test]
#[ignore = "takes a minute without optimisation"]
fn all_held_out_words() {
    measure(Us, 1);
    measure(Gb, 1);
}
