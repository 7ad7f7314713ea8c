//! Whether what was heard is another English sound or another accent's, and its tip.

use allomark_core::Sound;
use allomark_phonetics::{Accent, Phone, Segment, Tip};

use crate::Kind;

/// The English sounds that the engine does not write with their phone's American symbol, length and puff aside.
const OTHER_SYMBOLS: [(&str, Phone); 3] = [("ə", Phone::AH), ("ɜ", Phone::ER), ("ɫ", Phone::L)];

fn english_phone(ipa: &str) -> Option<Phone> {
    let plain = ipa.trim_end_matches(['ʰ', 'ː']);
    let symbols = Phone::ALL.into_iter().map(|phone| (phone.ipa(Accent::Us), phone)).chain(OTHER_SYMBOLS);
    symbols.filter(|&(symbol, _)| symbol == plain).map(|(_, phone)| phone).next()
}

/// Nothing where the sound's label is no English phone.
pub(crate) fn explain(sound: &Sound, ends_word: bool) -> Option<(Kind, Option<Tip>)> {
    let expected: Segment = sound.label().parse().ok()?;
    let Some(ipa) = &sound.heard_ipa else {
        return Some((Kind::Plain, Tip::for_sound(expected, sound.heard.as_deref(), ends_word)));
    };
    let own = Tip::for_accent(expected, ipa);
    let other = english_phone(ipa).filter(|&phone| phone != expected.phone).map(Phone::name);
    // "Sheep" for "ship" is another word. A vowel that only leans that way is a matter of accent.
    let is_other_phone = other.is_some() && (sound.heard.is_some() || own.is_none());
    let tip = own.or_else(|| Tip::for_sound(expected, sound.heard.as_deref().or(other), ends_word));
    Some((if is_other_phone { Kind::Plain } else { Kind::Accent }, tip))
}
