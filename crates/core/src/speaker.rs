//! What is learned of one speaker's voice.

use serde::{Deserialize, Serialize};

/// One speaker's own patterns.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Speaker {
    version: u32,
}
