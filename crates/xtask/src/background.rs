//! Work that goes on beside the rest until its result is needed.

use std::sync::{Arc, OnceLock};
use std::thread;

use anyhow::{Result, anyhow};

pub struct Background<Value>(Arc<OnceLock<Result<Value>>>);

impl<Value: Send + Sync + 'static> Background<Value> {
    pub fn start(work: fn() -> Result<Value>) -> Self {
        let outcome = Arc::new(OnceLock::new());
        let shared = Arc::clone(&outcome);
        thread::spawn(move || {
            let _ = shared.set(std::panic::catch_unwind(work).unwrap_or_else(|_| Err(anyhow!("a step panicked"))));
        });
        Background(outcome)
    }

    pub fn wait(&self) -> Result<&Value> {
        self.0.wait().as_ref().map_err(|error| anyhow!("{error:#}"))
    }
}

/// So that no installer is left running when a task ends early.
impl<Value> Drop for Background<Value> {
    fn drop(&mut self) {
        self.0.wait();
    }
}
