//! What callers give and get, and what every stage speaks in.

mod assessment;
mod audio;
mod cause;
mod error;
pub mod limits;
mod method;
mod reading;
mod strictness;
mod time;

pub use assessment::{Assessment, Detail, DetailKind, Extra, Sound, Status, Verdict, Warning};
pub use audio::{Audio, Mark, Take};
pub(crate) use audio::{check_rate, usable};
pub(crate) use cause::Cause;
pub use error::{Error, Result};
pub use method::Method;
pub use reading::{Cadence, Ending, ExtraKind, ExtraWord, Melody, Pace, Pause, Progress, Word, WordVerdict};
pub use strictness::Strictness;
pub(crate) use time::median;
pub use time::{Frames, Samples, Seconds};
