//! What became of each step. A step that did not run is never shown as `ok`.

use std::fmt;
use std::time::Duration;

use anyhow::Result;

/// Returned as a step's error when this machine cannot run it, with the reason.
#[derive(Debug)]
pub struct Skipped(pub String);

impl fmt::Display for Skipped {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "skipped: {}", self.0)
    }
}

impl std::error::Error for Skipped {}

#[derive(Default)]
pub struct Summary {
    pub lines: String,
    pub failed: Vec<&'static str>,
}

impl Summary {
    pub fn add(&mut self, step: &'static str, time: Duration, outcome: Result<()>) {
        let outcome = match outcome {
            Ok(()) => "ok".into(),
            Err(error) if error.is::<Skipped>() => error.to_string(),
            Err(error) => {
                self.failed.push(step);
                format!("FAILED: {error:#}")
            }
        };
        self.lines += &format!("{step:<9}{:>5} s  {outcome}\n", time.as_secs());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_skipped_step_is_neither_ok_nor_a_failure() {
        let mut summary = Summary::default();
        summary.add("rust", Duration::from_secs(61), Ok(()));
        summary.add("arm", Duration::ZERO, Err(Skipped("no emulator".into()).into()));
        summary.add("page", Duration::ZERO, Err(anyhow::anyhow!("a type is wrong")));
        let lines = [
            "rust        61 s  ok",
            "arm          0 s  skipped: no emulator",
            "page         0 s  FAILED: a type is wrong",
        ];
        assert_eq!(summary.lines.lines().collect::<Vec<_>>(), lines);
        assert_eq!(summary.failed, ["page"]);
    }
}
