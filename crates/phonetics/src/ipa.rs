//! Reading IPA as dictionaries print it and as people type it.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::Phone::{self, *};
use crate::{Accent, Error, Segment, Stress};

/// The IPA letter first, then what people type for it and the allophones that stand for its phoneme.
const LOOK_ALIKES: &str = "ˈ'’‘ʼ`´′ ˌ, ː:ˑ꞉ gɡɟ kc dɖ nɲ rɹɻ lɫɬłʎ tɾʔʈ vʋ wʍ hɦ mɱ jy əәǝᵊɘ ɛεє ɜз ɪɩıIᵻɨ ʊυᴜɷᵿ uʉ ɑα \
                           ʌΛᴧ ʃ∫ ʒӡ ðđ";

/// Modifiers and punctuation that change no phoneme. Tie bars and other diacritics are dropped too.
const IGNORED: &str = "ʰʷʲˠˤ˭ʳ‿⁀()!?;";

/// Longer symbols come before those that they start with.
#[rustfmt::skip]
const SYMBOLS: [(&str, Phone); 76] = [
    ("tʃ", CH), ("dʒ", JH), ("ʧ", CH), ("ʤ", JH),
    ("eɪ", EY), ("ei", EY), ("ɛɪ", EY), ("eː", EY), ("aɪ", AY), ("ai", AY), ("ʌɪ", AY), ("ɑɪ", AY),
    ("aʊ", AW), ("au", AW), ("æʊ", AW), ("ɑʊ", AW), ("oʊ", OW), ("ou", OW), ("əʊ", OW), ("ɔɪ", OY), ("oɪ", OY),
    ("ej", EY), ("aj", AY), ("ɔj", OY), ("oj", OY), ("aw", AW), ("ow", OW), ("əw", OW), ("ɒː", AO),
    ("ɪə", IA), ("eə", EA), ("ɛə", EA), ("ɛː", EA), ("ʊə", UA), ("əː", ER), ("aː", AA),
    ("ɑ", AA), ("æ", AE), ("a", AE), ("ʌ", AH), ("ɐ", AH), ("ə", AH), ("ɔ", AO), ("ɒ", OH), ("ɛ", EH), ("e", EH),
    ("ɜ", ER), ("ɝ", ER), ("ɚ", ER), ("ɪ", IH), ("i", IY), ("o", OW), ("ʊ", UH), ("u", UW),
    ("ð", DH), ("θ", TH), ("ʃ", SH), ("ʒ", ZH), ("ŋ", NG), ("h", HH), ("j", Y), ("b", B), ("d", D), ("f", F), ("g", G),
    ("k", K), ("l", L), ("m", M), ("n", N), ("p", P), ("r", R), ("s", S), ("t", T), ("v", V), ("w", W), ("z", Z),
];

/// A vowel symbol before r, and the sounds that both stand for in American transcription.
const WITH_R: [(&str, &[Phone]); 9] = [
    ("ɜ", &[ER]),
    ("əː", &[ER]),
    ("ə", &[ER]),
    ("ɪə", &[IH, R]),
    ("eə", &[EH, R]),
    ("ɛə", &[EH, R]),
    ("ʊə", &[UH, R]),
    ("a", &[AA, R]),
    ("o", &[AO, R]),
];

const SYLLABIC: [char; 2] = ['\u{329}', '\u{30d}'];

/// The Montreal Forced Aligner writes a glide into the consonant before it: `mʲ ʉː z ɪ k`, `cʷ ɪ k`. These are each
/// glide and the vowels before which it is meant; before others, the consonant only takes the vowel's colour.
const HIDDEN_J: (char, &str) = ('j', "uʊəɚ");
const HIDDEN_W: (char, &str) = ('w', "iɪeɛæaɑɒɔoɐʌəɚɜɝ");

/// The words of an IPA text. Spaces separate words, unless `|` does or every sound stands alone.
pub(crate) fn read(typed: &str, accent: Option<Accent>) -> Result<Vec<Vec<Segment>>, Error> {
    let plain = simplify(typed, accent);
    let read_all = |words: Vec<&str>| words.into_iter().map(|word| read_word(word, accent)).collect();
    if plain.contains('|') {
        return read_all(plain.split('|').collect());
    }
    let words: Vec<Vec<Segment>> = read_all(plain.split_whitespace().collect())?;
    if words.iter().all(|word| word.len() <= 1) { read_all(vec![&plain]) } else { Ok(words) }
}

/// One letter for each look-alike, no diacritics, a schwa before each syllabic consonant, and each glide written out.
fn simplify(typed: &str, accent: Option<Accent>) -> String {
    let linking_r = if accent == Some(Accent::Us) { "r" } else { "" };
    let typed = typed.replace("(r)", linking_r).replace("(ɹ)", linking_r).replace(", ", " ").replace('‖', "|");
    let mut plain = String::new();
    let mut glide = None;
    for letter in typed.nfd() {
        if SYLLABIC.contains(&letter) {
            let consonant = plain.pop();
            if !plain.trim_end().ends_with('ə') {
                push_sound(&mut plain, 'ə');
            }
            plain.extend(consonant);
        } else if letter == '˞' {
            plain.push('r');
        } else if let Some(meant) = with_diacritic(&plain, letter) {
            plain.pop();
            plain.push(meant);
        } else if letter == ' ' {
            plain.push(letter);
        } else if !is_combining_mark(letter) && !IGNORED.contains(letter) {
            let group = LOOK_ALIKES.split(' ').find(|group| group.contains(letter));
            let usual = group.and_then(|group| group.chars().next()).unwrap_or(letter);
            if let Some((glide, vowels)) = glide.take()
                && str::contains(vowels, usual)
            {
                push_sound(&mut plain, glide);
            }
            plain.push(usual);
        }
        if "ʲɲʎcɟ".contains(letter) {
            glide = Some(HIDDEN_J);
        } else if letter == 'ʷ' && plain.ends_with(['p', 't', 'k', 'g', 'f', 'v']) {
            glide = Some(HIDDEN_W);
        }
    }
    plain
}

/// Adds a sound that was not typed, spaced as the others are.
fn push_sound(plain: &mut String, sound: char) {
    let is_spaced = plain.ends_with(' ');
    plain.push(sound);
    plain.extend(is_spaced.then_some(' '));
}

/// The two diacritics that change the phoneme: `ç` starts "huge", and `ɾ̃` is the n of "winner".
fn with_diacritic(plain: &str, diacritic: char) -> Option<char> {
    match (plain.as_bytes().last()?, diacritic) {
        (b'k', '\u{327}') => Some('h'),
        (b't', '\u{303}') => Some('n'),
        _ => None,
    }
}

/// `is_stressed` tells that a stress mark waits for its vowel.
fn first_symbol(text: &str, is_stressed: bool) -> Option<(&str, Phone)> {
    let is_two_sounds = |symbol: &str| match symbol {
        // /əweɪ/ is "away", but /ˈɡəwɪŋ/ is "going".
        "əw" => !is_stressed && starts_with_vowel(&text[symbol.len()..]),
        // The ə of "video", /ˈvɪdɪəʊ/, belongs to the second vowel.
        _ => symbol.ends_with('ə') && text[symbol.len()..].starts_with('ʊ'),
    };
    SYMBOLS.iter().copied().find(|(symbol, _)| text.starts_with(symbol) && !is_two_sounds(symbol))
}

fn read_word(word: &str, accent: Option<Accent>) -> Result<Vec<Segment>, Error> {
    let mut segments = Vec::new();
    let mut marked = None;
    let mut rest = word;
    while let Some(letter) = rest.chars().next() {
        let Some((symbol, phone)) = first_symbol(rest, marked.is_some()) else {
            match letter {
                'ˈ' => marked = Some(Stress::Primary),
                'ˌ' => marked = Some(Stress::Secondary),
                'ː' | '.' | '-' | '·' => {}
                _ if letter.is_whitespace() => {}
                _ => return Err(Error::UnknownPhone(letter.to_string())),
            }
            rest = &rest[letter.len_utf8()..];
            continue;
        };
        rest = rest[symbol.len()..].trim_start_matches('ː');
        let mut phones = &[phone][..];
        if let Some(after_r) = rest.strip_prefix('r')
            && let Some((_, fused)) = WITH_R.iter().find(|(vowel, _)| *vowel == symbol)
            && (accent == Some(Accent::Us) && symbol != "a" || !starts_with_vowel(after_r))
        {
            (phones, rest) = (fused, after_r);
        }
        let is_schwa = matches!(symbol, "ə" | "ɚ");
        for &phone in phones {
            let stress = phone.is_vowel().then(|| marked.take().or(is_schwa.then_some(Stress::Unstressed)));
            segments.push(Segment { phone, stress: stress.flatten() });
        }
    }
    // No accent has the vowel of "lot" before an r that closes the syllable: `s n ɒ ɹ` is American "snore".
    for index in 1..segments.len() {
        let is_closed = segments.get(index + 1).is_none_or(|next| !next.phone.is_vowel());
        if (segments[index - 1].phone, segments[index].phone) == (OH, R) && is_closed {
            segments[index - 1].phone = AO;
        }
    }
    fill_in_stress(&mut segments);
    Ok(segments)
}

fn starts_with_vowel(text: &str) -> bool {
    first_symbol(text.trim_start_matches(['ˈ', 'ˌ']), true).is_some_and(|(_, phone)| phone.is_vowel())
}

/// Where a word marks its stress the other vowels have none; where it does not, a lone full vowel has it.
fn fill_in_stress(word: &mut [Segment]) {
    let is_open = |segment: &Segment| segment.phone.is_vowel() && segment.stress.is_none();
    let stress = if word.iter().any(|segment| segment.stress == Some(Stress::Primary)) {
        Some(Stress::Unstressed)
    } else {
        (word.iter().filter(|segment| is_open(segment)).count() == 1).then_some(Stress::Primary)
    };
    for segment in word.iter_mut().filter(|segment| is_open(segment)) {
        segment.stress = stress;
    }
}
