//! Where in a file a fault lies. A place stands before the cause in a message, and adds its values to the arguments.

#![cfg_attr(not(feature = "full"), allow(dead_code))]

use std::fmt::{Debug, Display};

use super::template::{Slot, Template};

pub(crate) struct Place(pub(super) String);

macro_rules! places {
    ($($name:ident($($slot:ident: $holds:ident),*) $text:literal;)*) => {
        $(pub(crate) fn $name($($slot: impl Display + Debug),*) -> Place {
            Place(format!($text, $($slot = Slot::$holds.write($slot)),*))
        })*

        pub(super) const PLACES: &[Template] =
            &[$(Template { text: $text, slots: &[$((stringify!($slot), Slot::$holds)),*] }),*];
    };
}

places! {
    word(word: Number, text: Quoted) "word {word}, {text}";
    take(take: Number) "take {take}";
    line(line: Number) "line {line}";
    file(file: Quoted) "{file}";
    damaged(damaged: Text) "the {damaged} is damaged";
}

pub(crate) fn pack() -> Place {
    damaged("pack")
}

pub(crate) fn spreadsheet() -> Place {
    damaged("spreadsheet")
}

pub(crate) fn document() -> Place {
    damaged("document")
}
