//! The sounds that a model tells apart. Each has a start, a middle and an end, so stops and diphthongs come in parts.

use allomark_phonetics::{Accent, Phone};

use super::file::{Reader, Result};

/// The parts of a unit.
pub(crate) const PARTS: usize = 3;
/// The most units of a model, silence among them. Arrays with a place for each unit are this long.
pub(crate) const MOST_UNITS: usize = 72;
const _: () = assert!(MOST_UNITS <= 1 << u8::BITS);

/// The names that the code asks for, besides the phones'. Every model has the first two.
const SILENCE: &str = "SIL";
pub(crate) const SCHWA: &str = "AX";
/// The British vowels that differ most from the American ones of the same phone.
pub(crate) const TRAP: &str = "TRAP";
pub(crate) const THOUGHT: &str = "THOUGHT";
pub(crate) const NURSE: &str = "NURSE";
/// Allophones. The units named after p, t and k have no puff of air, and the one named after l is clear.
pub(crate) const P_H: &str = "P_H";
pub(crate) const T_H: &str = "T_H";
pub(crate) const K_H: &str = "K_H";
pub(crate) const FLAP: &str = "FLAP";
pub(crate) const DARK_L: &str = "DARK_L";

/// How badly each part of each unit fits one frame, in nats above the best. Places past the last unit mean nothing.
pub(crate) type Costs = [[f32; MOST_UNITS]; PARTS];

/// One of a model's sounds, with what its table says of it. It means nothing to another model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Unit {
    index: u8,
    phone: Option<Phone>,
    accent: Accent,
    is_foreign: bool,
}

impl Unit {
    /// A place in [`Costs`] that no table describes yet.
    #[cfg(feature = "unstable-training")]
    pub(crate) fn numbered(index: u8) -> Unit {
        Unit { index, phone: None, accent: Accent::Us, is_foreign: false }
    }

    /// The phone that it is, or is nearest to; none for silence.
    pub(crate) fn phone(self) -> Option<Phone> {
        self.phone
    }

    /// `Gb` for a vowel that only that accent has.
    pub(crate) fn accent(self) -> Accent {
        self.accent
    }

    pub(crate) fn is_silence(self) -> bool {
        self.phone.is_none()
    }

    /// Whether it is a sound of other languages.
    pub(crate) fn is_foreign(self) -> bool {
        self.is_foreign
    }

    pub(crate) fn is_vowel(self) -> bool {
        self.phone.is_some_and(Phone::is_vowel)
    }

    /// Its place in [`Costs`], and in the model's other tables.
    pub(crate) fn index(self) -> usize {
        usize::from(self.index)
    }
}

/// A model's table of units.
pub(crate) struct Units {
    all: Vec<Unit>,
    names: Vec<String>,
    symbols: Vec<String>,
    /// The unit that bears the name of each of [`Phone::ALL`].
    of_phones: Vec<Unit>,
    pub(crate) schwa: Unit,
    pub(crate) silence: Unit,
}

impl Units {
    pub(super) fn read(reader: &mut Reader) -> Result<Units> {
        let (mut all, mut names, mut symbols) = (Vec::new(), Vec::<String>::new(), Vec::new());
        for line in reader.text()?.lines() {
            if all.len() == MOST_UNITS {
                return Err(reader.fault(format!("has more than {MOST_UNITS} units")));
            }
            let (name, symbol, unit) =
                row(line, all.len() as u8).ok_or_else(|| reader.fault(format!("has a bad line: {line}")))?;
            if names.iter().any(|known| known == name) {
                return Err(reader.fault(format!("has {name} twice")));
            }
            all.push(unit);
            names.push(name.to_owned());
            symbols.push(symbol.to_owned());
        }
        let needed = |name: &str, phone: Option<Phone>| {
            let unit = names.iter().position(|known| known == name).map(|index| all[index]);
            let lack = || reader.fault(format!("lacks {name}, reported as {}", phone.map_or("-", Phone::name)));
            unit.filter(|unit| unit.phone == phone).ok_or_else(lack)
        };
        let of_phones = Phone::ALL.iter().map(|&phone| needed(phone.name(), Some(phone))).collect::<Result<_>>()?;
        let (schwa, silence) = (needed(SCHWA, Some(Phone::AH))?, needed(SILENCE, None)?);
        Ok(Units { all, names, symbols, of_phones, schwa, silence })
    }

    /// In the order of their indices.
    pub(crate) fn all(&self) -> &[Unit] {
        &self.all
    }

    pub(crate) fn named(&self, name: &str) -> Option<Unit> {
        self.names.iter().position(|known| known == name).map(|index| self.all[index])
    }

    pub(crate) fn name(&self, unit: Unit) -> &str {
        &self.names[unit.index()]
    }

    pub(crate) fn ipa(&self, unit: Unit) -> &str {
        &self.symbols[unit.index()]
    }

    /// The unit that bears the phone's name: the American sound, where the accents differ.
    pub(crate) fn of(&self, phone: Phone) -> Unit {
        self.of_phones[phone as usize]
    }
}

fn row(line: &str, index: u8) -> Option<(&str, &str, Unit)> {
    let [name, phone, accent, symbol] = line.split(' ').collect::<Vec<_>>()[..] else { return None };
    let phone = if name == SILENCE && phone == "-" { None } else { Some(Phone::from_name(phone)?) };
    let is_foreign = accent == "other";
    let accent = if is_foreign { Accent::Us } else { accent.parse().ok()? };
    Some((name, symbol, Unit { index, phone, accent, is_foreign }))
}
