//! The broad classes of sound that boundaries are modelled by. They are the same in every language.

use allomark_phonetics::{Manner, Phone, Place};
use serde::{Deserialize, Serialize};

use crate::dsp::kernel::lesser;
use crate::listen::model::units::{Costs, Unit, Units};

/// Micallef and Chilton's seven classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Class {
    Silence,
    Vowel,
    Closure,
    Burst,
    VoicedFricative,
    VoicelessFricative,
    Sonorant,
}

pub(super) const CLASSES: usize = Class::Sonorant as usize + 1;

/// The finer classes of whole sounds, between which phoneticians' conventions differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Kind {
    Pause,
    Vowel,
    VoicedStop,
    /// Before a pause. The voice fades into its closure, and is marked where the formants end.
    FinalVoicedStop,
    VoicelessStop,
    VoicedFricative,
    VoicelessFricative,
    Aspirate,
    Nasal,
    Liquid,
    Glide,
}

pub(super) const KINDS: usize = Kind::Glide as usize + 1;

impl Kind {
    pub(super) fn of(phone: Phone) -> Kind {
        match (phone.manner(), phone.is_voiced()) {
            (Manner::Stop | Manner::Affricate, true) => Kind::VoicedStop,
            (Manner::Stop | Manner::Affricate, false) => Kind::VoicelessStop,
            (Manner::Fricative, _) if phone.place() == Some(Place::Glottal) => Kind::Aspirate,
            (Manner::Fricative, true) => Kind::VoicedFricative,
            (Manner::Fricative, false) => Kind::VoicelessFricative,
            (Manner::Nasal, _) => Kind::Nasal,
            (Manner::Lateral | Manner::Approximant, _) if matches!(phone, Phone::L | Phone::R) => Kind::Liquid,
            (Manner::Approximant, _) => Kind::Glide,
            _ => Kind::Vowel,
        }
    }

    /// A stop counts as its closure until its burst is found.
    pub(super) fn class(self) -> Class {
        match self {
            Kind::Pause => Class::Silence,
            Kind::Vowel => Class::Vowel,
            Kind::VoicedStop | Kind::FinalVoicedStop | Kind::VoicelessStop => Class::Closure,
            Kind::VoicedFricative => Class::VoicedFricative,
            Kind::VoicelessFricative | Kind::Aspirate => Class::VoicelessFricative,
            Kind::Nasal | Kind::Liquid | Kind::Glide => Class::Sonorant,
        }
    }
}

/// No frame counts for more than this many nats, so that a few frames of a neighbour cannot decide.
const HIGHEST_COST: f32 = 4.0;

/// How badly a unit fits a frame, whichever of its parts the frame is.
pub(super) fn misfit(frame: &Costs, unit: Unit) -> f32 {
    frame.iter().map(|part| part[unit.index()]).fold(HIGHEST_COST, lesser)
}

/// The English phone that the frames are most like. It stands in for a label whose meaning is unknown.
pub(super) fn nearest_phone(frames: &[Costs], units: &Units) -> Phone {
    // Of every unit, since a t with its puff of air is little like the plain one.
    let cost = |unit: Unit| frames.iter().map(|frame| misfit(frame, unit)).sum::<f32>();
    let costs = units.all().iter().filter_map(|&unit| Some((unit.phone()?, cost(unit))));
    costs.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(Phone::AH, |(phone, _)| phone)
}
