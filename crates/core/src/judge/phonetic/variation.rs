//! What native speakers do, and a learner may therefore do too.

use allomark_phonetics::Phone::*;
use allomark_phonetics::{Accent, Allophone, Phone, Stress};

use super::choice::Choice;
use super::warp_cost::RecordedSound;
use crate::listen::model::units::{DARK_L, FLAP, K_H, NURSE, P_H, SCHWA, T_H, THOUGHT, TRAP, Units};

/// One sound of a prompt, with all that counts as saying it.
#[derive(Clone, Debug)]
pub(crate) struct Slot {
    pub(crate) allophone: Allophone,
    pub(crate) choice: Choice,
    /// Whether natives may leave it out.
    pub(crate) optional: bool,
    /// Whether it comes from a guess at the word that is unsure of it.
    pub(crate) is_doubtful: bool,
    pub(crate) starts_word: bool,
    pub(crate) ends_word: bool,
    pub(crate) before_vowel: bool,
    pub(crate) recorded: RecordedSound,
}

struct Context<'a> {
    sound: &'a Allophone,
    previous: Option<&'a Allophone>,
    next: Option<&'a Allophone>,
    british: bool,
}

impl Context<'_> {
    fn is(&self, phones: &[Phone]) -> bool {
        phones.contains(&self.sound.phone)
    }

    fn after(&self, phones: &[Phone]) -> bool {
        self.previous.is_some_and(|previous| phones.contains(&previous.phone))
    }

    fn before(&self, phones: &[Phone]) -> bool {
        self.next.is_some_and(|next| phones.contains(&next.phone))
    }

    fn weak(&self) -> bool {
        self.sound.stress == Some(Stress::Unstressed)
    }

    fn after_vowel(&self) -> bool {
        self.previous.is_some_and(|previous| previous.phone.is_vowel() || previous.phone == R)
    }

    fn before_weak_vowel(&self) -> bool {
        self.next.is_some_and(|next| next.phone.is_vowel() && !is_stressed(next))
    }

    fn between_consonants(&self) -> bool {
        [self.previous, self.next].iter().all(|side| side.is_some_and(|side| !side.phone.is_vowel()))
    }

    fn ends_word(&self) -> bool {
        self.next.is_none_or(|next| next.word != self.sound.word)
    }

    /// The American t of "twenty" and "ninety", which may be a d or nothing.
    fn is_nasal_flap(&self) -> bool {
        !self.british && self.after(&[N]) && self.before_weak_vowel() && !self.sound.traits.aspirated
    }

    /// A stop that must have its puff of air. Before a weak vowel natives give it little.
    fn needs_puff(&self) -> bool {
        self.sound.traits.aspirated && self.next.is_none_or(|next| next.stress != Some(Stress::Unstressed))
    }

    /// Where English b, d and g have no voice until they are released.
    fn opens_word(&self) -> bool {
        self.previous.is_none_or(|previous| previous.word != self.sound.word) && !self.ends_word()
    }

    /// American t and d are the same flap between vowels, across words too.
    fn may_flap(&self) -> bool {
        let before_vowel =
            self.before_weak_vowel() || self.ends_word() && self.next.is_some_and(|next| next.phone.is_vowel());
        self.sound.traits.flapped || !self.british && self.after_vowel() && before_vowel && !self.sound.traits.aspirated
    }
}

fn is_stressed(sound: &Allophone) -> bool {
    matches!(sound.stress, Some(Stress::Primary | Stress::Secondary))
}

/// Where, and the names of the units that are accepted there, each at a price per frame. A price keeps a doubtful
/// variant from winning a tie.
type Variant = (fn(&Context) -> bool, &'static [(&'static str, f32)]);

const fn free(phone: Phone) -> (&'static str, f32) {
    (phone.name(), 0.0)
}

const fn priced(phone: Phone, price: f32) -> (&'static str, f32) {
    (phone.name(), price)
}

const VARIANTS: &[Variant] = &[
    // Weak vowels.
    (|at| at.is(&[AH]) && !is_stressed(at.sound), &[free(AH), (SCHWA, 0.0)]),
    (|at| at.is(&[AH]), &[(SCHWA, 0.7)]),
    (|at| at.is(&[AH]) && at.weak(), &[priced(IH, 0.2), priced(UH, 0.4)]),
    (|at| at.is(&[IH, UH]) && at.weak(), &[(SCHWA, 0.1)]),
    (|at| at.is(&[IH]) && at.weak(), &[priced(IY, 0.8)]),
    (|at| at.is(&[IY]) && at.weak(), &[priced(IH, 0.6)]),
    (|at| at.is(&[AA, AE, AO, EH, OW, UW, OH]) && at.weak(), &[(SCHWA, 0.5)]),
    // The cot-caught merger, and the vowels that r, l and ng neutralise.
    (|at| !at.british && at.is(&[AA, AO]) && !at.before(&[R]), &[free(AA), free(AO), priced(OH, 0.3)]),
    (|at| at.is(&[AO, OW]) && at.before(&[R]) && !at.ends_word(), &[free(AO), free(OW)]),
    (|at| at.is(&[IH, IY]) && at.before(&[R, NG]) && !at.ends_word(), &[free(IH), free(IY)]),
    (|at| at.is(&[UH, UW]) && at.before(&[R]) && !at.ends_word(), &[free(UH), free(UW), priced(AO, 0.3)]),
    (|at| !at.british && at.is(&[EH, AE]) && at.before(&[R]) && !at.ends_word(), &[free(EH), priced(EY, 0.3)]),
    (|at| !at.british && at.is(&[UH]) && at.before(&[R]) && !at.ends_word(), &[priced(ER, 0.3)]),
    (|at| at.is(&[AH]) && at.next.is_some_and(|next| next.traits.dark), &[priced(OW, 0.6), priced(AO, 0.6)]),
    (|at| !at.british && at.is(&[AE]) && at.before(&[NG]), &[priced(EY, 0.3)]),
    (|at| !at.british && at.is(&[R]) && at.previous.is_some_and(|p| p.phone.is_vowel()), &[priced(ER, 0.3)]),
    (|at| !at.british && at.is(&[ER]) && at.weak(), &[priced(R, 0.3)]),
    // Flaps, stops after s, and assimilation.
    (|at| at.is(&[T, D]) && at.may_flap(), &[free(T), free(D), (FLAP, 0.0)]),
    (|at| at.is(&[T]) && at.is_nasal_flap(), &[free(D), (FLAP, 0.0)]),
    // "go to", "see you tomorrow".
    (|at| !at.british && at.is(&[T]) && at.after_vowel() && at.before_weak_vowel(), &[(FLAP, 0.3)]),
    (|at| at.is(&[D]), &[(FLAP, 0.3)]),
    (|at| at.is(&[R]) && at.after(&[TH]), &[(FLAP, 0.3)]),
    (|at| at.is(&[P]) && !at.needs_puff(), &[free(P), (P_H, 0.0)]),
    (|at| at.is(&[T]) && !at.needs_puff(), &[free(T), (T_H, 0.0)]),
    (|at| at.is(&[K]) && !at.needs_puff(), &[free(K), (K_H, 0.0)]),
    (|at| at.is(&[B]) && at.opens_word(), &[priced(P, 1.0)]),
    (|at| at.is(&[D]) && at.opens_word(), &[priced(T, 1.0)]),
    (|at| at.is(&[G]) && at.opens_word(), &[priced(K, 1.0)]),
    // Many natives' l is dark everywhere, and a word's last l turns clear before a vowel.
    (|at| at.is(&[L]), &[(DARK_L, 0.2)]),
    (|at| at.is(&[L]) && at.next.is_some_and(|next| next.phone.is_vowel()), &[free(L)]),
    (|at| at.is(&[P]) && at.sound.traits.unaspirated, &[free(B)]),
    (|at| at.is(&[T]) && at.sound.traits.unaspirated, &[free(D)]),
    (|at| at.is(&[K]) && at.sound.traits.unaspirated, &[free(G)]),
    (|at| at.is(&[T]) && at.before(&[R, Y]), &[priced(CH, 0.2)]),
    (|at| at.is(&[D]) && at.before(&[R, Y]), &[priced(JH, 0.2)]),
    (|at| at.is(&[N]) && at.before(&[K, G]), &[free(NG)]),
    (|at| at.is(&[N]) && at.before(&[P, B, M]), &[priced(M, 0.3)]),
    // These sounds of other languages are as near to the English ones as natives are to each other.
    (|at| at.british && at.is(&[EH, EA]), &[("e", 0.8)]),
    (|at| at.british && at.is(&[AO, OH]), &[("o", 0.5)]),
    (|at| at.british && at.is(&[AE]), &[("a", 0.3)]),
    (|at| at.is(&[UW]), &[("u", 0.1)]),
    (|at| at.british && at.is(&[UW]), &[("y", 0.5)]),
    // The model knows British vowels from few people, so their nearest real neighbours count too.
    (|at| at.british && at.is(&[AE]), &[free(AE)]),
    (|at| at.british && at.is(&[AO]), &[free(AO)]),
    (|at| at.british && at.is(&[ER]), &[(SCHWA, 0.3), priced(ER, 1.0)]),
    (|at| at.is(&[OH]), &[priced(AO, 0.2), priced(AA, 0.6)]),
    (|at| at.is(&[IA]), &[priced(IH, 0.6)]),
    (|at| at.is(&[EA]), &[priced(EH, 0.3)]),
    (|at| at.is(&[UA]), &[(THOUGHT, 0.0), priced(UH, 0.3), priced(AO, 0.3)]),
];

/// Where natives may leave a sound out.
const OPTIONAL: &[fn(&Context) -> bool] = &[
    |at| at.is(&[AH]) && at.sound.traits.syllabic,
    |at| at.sound.traits.silent,
    // One long sound serves for two: "black cat", "hurry".
    |at| !at.sound.phone.is_vowel() && at.before(&[at.sound.phone]),
    |at| at.is(&[R]) && at.after(&[ER]),
    // "next day", "hands", "twenty".
    |at| at.is(&[T, D]) && at.between_consonants() && !at.before(&[R, W, Y]) && !at.after(&[R]),
    |at| at.is(&[T]) && at.is_nasal_flap(),
    // "asked", "ask me".
    |at| at.is(&[K]) && at.after(&[S]) && at.before(&[T, M]),
];

/// The slots of allophones in a row.
pub(crate) fn slots(sounds: &[Allophone], accent: Accent, units: &Units) -> Vec<Slot> {
    let slot = |(index, sound): (usize, &Allophone)| {
        let previous = index.checked_sub(1).map(|index| &sounds[index]);
        let at = Context { sound, previous, next: sounds.get(index + 1), british: accent == Accent::Gb };
        let usual = match sound.phone {
            AH if at.weak() => SCHWA,
            AE if at.british => TRAP,
            AO if at.british => THOUGHT,
            ER if at.british => NURSE,
            T | D if sound.traits.flapped => FLAP,
            P if sound.traits.aspirated => P_H,
            T if sound.traits.aspirated => T_H,
            K if sound.traits.aspirated => K_H,
            L if sound.traits.dark => DARK_L,
            phone => phone.name(),
        };
        let mut choice = Choice::only(units.named(usual).unwrap_or(units.of(sound.phone)));
        for &(name, price) in VARIANTS.iter().filter(|(applies, _)| applies(&at)).flat_map(|(_, names)| *names) {
            if let Some(unit) = units.named(name) {
                choice.accept(unit, price);
            }
        }
        Slot {
            allophone: sound.clone(),
            choice,
            optional: OPTIONAL.iter().any(|applies| applies(&at)),
            is_doubtful: false,
            starts_word: previous.is_none_or(|previous| previous.word != sound.word),
            ends_word: at.ends_word(),
            before_vowel: !at.ends_word() && at.next.is_some_and(|next| next.phone.is_vowel()),
            recorded: RecordedSound::default(),
        }
    };
    sounds.iter().enumerate().map(slot).collect()
}

/// Whether natives too say `added` between these sounds, as the tongue moves from one to the other.
pub(crate) fn is_transition(before: Option<Phone>, added: Phone, after: Option<Phone>, accent: Accent) -> bool {
    let vowel = |side: Option<Phone>| side.is_some_and(Phone::is_vowel);
    match (before, added, after) {
        // "prince", "warmth", "length".
        (Some(N | L), T | D, Some(S | Z | TH | SH))
        | (Some(M), P, Some(S | TH | F | T))
        | (Some(NG), K, Some(S | TH)) => true,
        // "file", "hour".
        (_, AH | UH | IH | Y | W | OW, Some(L | R | ER)) if vowel(before) => true,
        (Some(IY | EY | AY | OY), Y | IY | IH, _) | (Some(UW | OW | AW), W | UW | UH, _) => true,
        // British linking r.
        (_, R, _) if accent == Accent::Gb => vowel(before) && vowel(after),
        (Some(ER), R, _) | (Some(R), ER, _) | (_, ER, Some(R)) => accent == Accent::Us,
        // A stop's release, and a breath at the edge of a word.
        (Some(P | T | K | CH), HH, _) | (_, HH, None) => true,
        _ => before == Some(added) || after == Some(added),
    }
}
