//! How a sound is made: the features that rules test and that a drawing of the mouth needs.

use serde::Serialize;

/// Where a consonant narrows the vocal tract.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Place {
    /// Both lips.
    Bilabial,
    /// Lower lip and upper teeth.
    Labiodental,
    /// Tongue tip and teeth.
    Dental,
    /// Tongue tip and the ridge behind the teeth.
    Alveolar,
    /// Tongue blade just behind that ridge.
    Postalveolar,
    /// Tongue front and hard palate.
    Palatal,
    /// Tongue back and soft palate.
    Velar,
    /// Rounded lips, with the tongue back raised.
    Labiovelar,
    /// The vocal folds.
    Glottal,
}

/// How the air passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Manner {
    /// Stopped, then released.
    Stop,
    /// Stopped, then released into friction.
    Affricate,
    /// Through a gap narrow enough to hiss.
    Fricative,
    /// Through the nose.
    Nasal,
    /// Round the sides of the tongue.
    Lateral,
    /// Through a gap too wide to hiss: r, w and y.
    Approximant,
    /// Freely, the tongue at rest in one position.
    Vowel,
    /// Freely, the tongue gliding between two positions.
    Diphthong,
}

/// A position of tongue and lips on the IPA's vowel chart.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "VowelQuality"))]
#[non_exhaustive]
pub struct Quality {
    /// 0 is open, 1 is close.
    pub height: f32,
    /// 0 is front, 1 is back.
    pub backness: f32,
    /// Whether the lips are rounded.
    pub rounded: bool,
}

/// The articulatory features of a phone.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Articulation {
    /// Whether the vocal folds vibrate.
    pub voiced: bool,
    /// How the air passes.
    pub manner: Manner,
    /// A consonant's place.
    pub place: Option<Place>,
    /// Whether the lips are rounded, at the start of a diphthong.
    pub rounded: bool,
    /// A vowel's position, or where a diphthong starts.
    pub vowel: Option<Quality>,
    /// Where a diphthong ends.
    pub glide: Option<Quality>,
    /// Whether the tongue is bunched or curled as for r.
    pub rhotic: bool,
}
