//! What a path through the reading graph pays, in nats. They were set on held-out training speech that was spliced into
//! misreadings, and on learners' own readings.

/// No frame costs a word more than this, so that a wrong sound cannot push the reader out of the text.
pub(super) const CAP: f32 = 7.0;
/// For each frame by which a sound outlasts its unit's greatest duration.
pub(super) const OVERSTAY: f32 = 0.5;
/// For each frame of a pause that one of two hearings took for speech: it may be the reader's own soft words.
pub(super) const FAINT_SPEECH: f32 = 1.8;
/// For each frame of silence inside a word.
pub(super) const HESITATION: f32 = 1.5;
/// For a vowel that is added to a word, and each of its frames.
pub(super) const TAIL: f32 = 10.0;
pub(super) const TAIL_FRAME: f32 = 0.3;
/// For a sound that is left out, one that natives leave out, and a pronunciation that is not the usual one.
pub(super) const LEFT_OUT: f32 = 16.0;
pub(super) const OPTIONAL: f32 = 1.0;
pub(super) const VARIANT: f32 = 2.0;
/// For other speech, and for each of its frames beyond what any sounds would cost.
pub(super) const OTHER: f32 = 19.0;
pub(super) const OTHER_FRAME: f32 = 1.6;
/// For a jump ahead, a jump back, each sound that a jump passes, and a word that is broken off.
pub(super) const AHEAD: f32 = 20.0;
pub(super) const BACK: f32 = 26.0;
pub(super) const PASSED: f32 = 1.0;
pub(super) const BROKEN_OFF: f32 = 26.0;
/// For a jump to any place at all; and the frames of other speech after which the reader may be anywhere.
pub(super) const ANYWHERE: f32 = 80.0;
pub(super) const LOST_AFTER: u32 = 60;
/// A path this far behind the best is dropped, and one this near counts as finished if it has read the last word.
pub(super) const BEAM: f32 = 130.0;
pub(super) const NEARLY_BEST: f32 = 8.0;
