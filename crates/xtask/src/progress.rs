//! Tells the user what is going on, on standard error so that standard output holds only results.

use std::sync::{LazyLock, Mutex, MutexGuard, Once};
use std::thread;
use std::time::{Duration, Instant};

/// Longer than this without a word looks like a hang.
const LONGEST_SILENCE: Duration = Duration::from_secs(20);

struct Progress {
    started: Instant,
    last_said: Instant,
    under_way: Vec<String>,
}

fn progress() -> MutexGuard<'static, Progress> {
    static PROGRESS: LazyLock<Mutex<Progress>> = LazyLock::new(|| {
        Mutex::new(Progress { started: Instant::now(), last_said: Instant::now(), under_way: vec![] })
    });
    PROGRESS.lock().expect("reporting does not panic")
}

impl Progress {
    fn say(&mut self, message: &str) {
        let seconds = self.started.elapsed().as_secs();
        eprintln!("==> {}:{:02} {message}", seconds / 60, seconds % 60);
        self.last_said = Instant::now();
    }

    fn reminder(&self, silence: Duration) -> Option<String> {
        (silence >= LONGEST_SILENCE && !self.under_way.is_empty())
            .then(|| format!("Still at work: {}", self.under_way.join("; ")))
    }
}

/// Announces a step, with the time since the first.
pub fn say(step: impl AsRef<str>) {
    progress().say(step.as_ref());
}

/// A step that is under way until this is dropped.
pub struct Doing(String);

/// Announces a long step, and names it again whenever nothing has been said for a while.
#[must_use = "the step ends when this is dropped"]
pub fn doing(step: impl Into<String>) -> Doing {
    static REMINDING: Once = Once::new();
    REMINDING.call_once(|| drop(thread::spawn(remind)));
    let step = step.into();
    let mut progress = progress();
    progress.say(&step);
    progress.under_way.push(step.clone());
    Doing(step)
}

impl Drop for Doing {
    fn drop(&mut self) {
        progress().under_way.retain(|step| *step != self.0);
    }
}

fn remind() {
    loop {
        thread::sleep(Duration::from_secs(1));
        let mut progress = progress();
        if let Some(reminder) = progress.reminder(progress.last_said.elapsed()) {
            progress.say(&reminder);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_silence_names_what_is_still_under_way() {
        let (_slow, quick) = (doing("Boiling"), doing("Stirring"));
        drop(quick);
        assert_eq!(progress().reminder(Duration::ZERO), None);
        assert_eq!(progress().reminder(LONGEST_SILENCE).as_deref(), Some("Still at work: Boiling"));
    }
}
