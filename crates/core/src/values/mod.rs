//! What callers give and get, and what every stage speaks in.

mod assessment;
mod audio;
mod cause;
mod error;
pub mod limits;
mod method;
mod strictness;
mod time;

pub use assessment::{Assessment, Detail, DetailKind, Extra, Sound, Status, Verdict, Warning, Word};
pub use audio::{Audio, Mark, Take};
pub(crate) use audio::{check_rate, usable};
pub(crate) use cause::Cause;
pub use error::{Error, Result};
pub use method::Method;
pub use strictness::Strictness;
pub(crate) use time::median;
pub use time::{Frames, Samples, Seconds};
