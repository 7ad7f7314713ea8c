//! The English phones and the table of their symbols and features.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::articulation::{Manner::*, Place::*};
use crate::{Accent, Articulation, Manner, Place, Quality};

struct Row {
    name: &'static str,
    us: &'static str,
    gb: &'static str,
    articulation: Articulation,
}

macro_rules! phones {
    ($($name:ident $example:literal $us:literal $gb:literal $articulation:expr;)*) => {
        /// An English phoneme under its ARPAbet name: CMUdict's 39 in alphabetical order, then four British vowels.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[repr(u8)]
        pub enum Phone {
            $(#[doc = concat!("/", $us, "/ as in \"", $example, "\".")] $name,)*
        }

        impl Phone {
            /// Every phone; `Phone::ALL[phone as usize] == phone`.
            pub const ALL: [Phone; 43] = [$(Phone::$name),*];
        }

        const ROWS: [Row; 43] = [$(Row { name: stringify!($name), us: $us, gb: $gb, articulation: $articulation }),*];
    };
}

// Vowel positions are read off the IPA chart: height, then backness.
phones! {
    AA "father" "ɑ"  "ɑː" vowel(spread(0.0, 0.9));
    AE "cat"    "æ"  "æ"  vowel(spread(0.15, 0.1));
    AH "cup"    "ʌ"  "ʌ"  vowel(spread(0.35, 0.6));
    AO "saw"    "ɔ"  "ɔː" vowel(round(0.4, 1.0));
    AW "now"    "aʊ" "aʊ" diphthong(spread(0.0, 0.4), round(0.8, 0.8));
    AY "my"     "aɪ" "aɪ" diphthong(spread(0.0, 0.5), spread(0.8, 0.2));
    B  "bee"    "b"  "b"  voiced(Bilabial, Stop);
    CH "chair"  "tʃ" "tʃ" rounded(voiceless(Postalveolar, Affricate));
    D  "day"    "d"  "d"  voiced(Alveolar, Stop);
    DH "this"   "ð"  "ð"  voiced(Dental, Fricative);
    EH "bed"    "ɛ"  "e"  vowel(spread(0.4, 0.1));
    ER "bird"   "ɝ"  "ɜː" rhotic(vowel(spread(0.5, 0.5)));
    EY "say"    "eɪ" "eɪ" diphthong(spread(0.6, 0.05), spread(0.85, 0.1));
    F  "four"   "f"  "f"  voiceless(Labiodental, Fricative);
    G  "go"     "ɡ"  "ɡ"  voiced(Velar, Stop);
    HH "hat"    "h"  "h"  voiceless(Glottal, Fricative);
    IH "ship"   "ɪ"  "ɪ"  vowel(spread(0.75, 0.2));
    IY "sheep"  "i"  "iː" vowel(spread(1.0, 0.0));
    JH "job"    "dʒ" "dʒ" rounded(voiced(Postalveolar, Affricate));
    K  "key"    "k"  "k"  voiceless(Velar, Stop);
    L  "light"  "l"  "l"  voiced(Alveolar, Lateral);
    M  "me"     "m"  "m"  voiced(Bilabial, Nasal);
    N  "no"     "n"  "n"  voiced(Alveolar, Nasal);
    NG "sing"   "ŋ"  "ŋ"  voiced(Velar, Nasal);
    OW "go"     "oʊ" "əʊ" diphthong(round(0.55, 0.85), round(0.8, 0.85));
    OY "boy"    "ɔɪ" "ɔɪ" diphthong(round(0.4, 1.0), spread(0.8, 0.2));
    P  "pen"    "p"  "p"  voiceless(Bilabial, Stop);
    R  "right"  "ɹ"  "ɹ"  rhotic(rounded(voiced(Postalveolar, Approximant)));
    S  "see"    "s"  "s"  voiceless(Alveolar, Fricative);
    SH "she"    "ʃ"  "ʃ"  rounded(voiceless(Postalveolar, Fricative));
    T  "ten"    "t"  "t"  voiceless(Alveolar, Stop);
    TH "three"  "θ"  "θ"  voiceless(Dental, Fricative);
    UH "book"   "ʊ"  "ʊ"  vowel(round(0.75, 0.75));
    UW "blue"   "u"  "uː" vowel(round(1.0, 0.9));
    V  "vest"   "v"  "v"  voiced(Labiodental, Fricative);
    W  "west"   "w"  "w"  rounded(voiced(Labiovelar, Approximant));
    Y  "yes"    "j"  "j"  voiced(Palatal, Approximant);
    Z  "zoo"    "z"  "z"  voiced(Alveolar, Fricative);
    ZH "vision" "ʒ"  "ʒ"  rounded(voiced(Postalveolar, Fricative));
    OH "lot"    "ɒ"  "ɒ"  vowel(round(0.15, 1.0));
    IA "near"   "ɪə" "ɪə" diphthong(spread(0.75, 0.2), spread(0.5, 0.5));
    EA "square" "eə" "eə" diphthong(spread(0.4, 0.1), spread(0.45, 0.45));
    UA "cure"   "ʊə" "ʊə" diphthong(round(0.75, 0.75), spread(0.5, 0.5));
}

const fn spread(height: f32, backness: f32) -> Quality {
    Quality { height, backness, rounded: false }
}

const fn round(height: f32, backness: f32) -> Quality {
    Quality { height, backness, rounded: true }
}

const fn vowel(quality: Quality) -> Articulation {
    Articulation { place: None, rounded: quality.rounded, vowel: Some(quality), ..voiced(Glottal, Vowel) }
}

const fn diphthong(start: Quality, end: Quality) -> Articulation {
    Articulation { manner: Diphthong, glide: Some(end), ..vowel(start) }
}

const fn voiced(place: Place, manner: Manner) -> Articulation {
    Articulation { voiced: true, manner, place: Some(place), rounded: false, vowel: None, glide: None, rhotic: false }
}

const fn voiceless(place: Place, manner: Manner) -> Articulation {
    Articulation { voiced: false, ..voiced(place, manner) }
}

const fn rounded(plain: Articulation) -> Articulation {
    Articulation { rounded: true, ..plain }
}

const fn rhotic(plain: Articulation) -> Articulation {
    Articulation { rhotic: true, ..plain }
}

impl Phone {
    const fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// The ARPAbet name, without stress.
    pub const fn name(self) -> &'static str {
        self.row().name
    }

    /// The phone with this ARPAbet name, in either case and without stress.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|phone| phone.name().eq_ignore_ascii_case(name))
    }

    /// The phoneme's IPA symbol as dictionaries of the accent write it.
    pub const fn ipa(self, accent: Accent) -> &'static str {
        match accent {
            Accent::Us => self.row().us,
            Accent::Gb => self.row().gb,
        }
    }

    /// How the phone is made in the accent.
    pub const fn articulation(self, accent: Accent) -> Articulation {
        match (self, accent) {
            (Self::ER, Accent::Gb) => vowel(spread(0.45, 0.5)),
            (Self::OW, Accent::Gb) => diphthong(spread(0.5, 0.5), round(0.8, 0.75)),
            (Self::AO, Accent::Gb) => vowel(round(0.55, 1.0)),
            _ => self.row().articulation,
        }
    }

    /// Whether the accent has this phone.
    pub const fn is_in(self, accent: Accent) -> bool {
        !matches!((self, accent), (Self::OH | Self::IA | Self::EA | Self::UA, Accent::Us))
    }

    /// How the air passes.
    pub const fn manner(self) -> Manner {
        self.row().articulation.manner
    }

    /// A consonant's place.
    pub const fn place(self) -> Option<Place> {
        self.row().articulation.place
    }

    /// Whether the vocal folds vibrate.
    pub const fn is_voiced(self) -> bool {
        self.row().articulation.voiced
    }

    /// Whether this is a vowel or a diphthong.
    pub const fn is_vowel(self) -> bool {
        matches!(self.manner(), Vowel | Diphthong)
    }

    /// Whether this is a stop, an affricate or a fricative.
    pub const fn is_obstruent(self) -> bool {
        matches!(self.manner(), Stop | Affricate | Fricative)
    }
}

impl fmt::Display for Phone {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}
