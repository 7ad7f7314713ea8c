//! The pipeline.

use allomark_phonetics::Prompt;

use crate::{Assessment, Audio, Error, Figure, Mark, Options, Result, Speaker, Take};

fn pending<T>() -> Result<T> {
    Err(Error::Unsupported("the engine is not built yet".into()))
}

/// A prompt with its references.
#[derive(Debug, Clone)]
pub struct Target;

/// A recording in progress.
#[derive(Debug)]
pub struct Attempt(u32);

impl Attempt {
    /// Adds samples.
    pub fn push(&mut self, _samples: &[f32]) {}
    /// The meter, from 0 to 1.
    pub fn level(&self) -> f32 {
        0.0
    }
    /// Whether the speaker has stopped.
    pub fn has_ended(&self) -> bool {
        true
    }
    /// The recording so far.
    pub fn audio(&self) -> Audio {
        Audio::new(Vec::new(), self.0).expect("checked")
    }
}

/// Assesses attempts.
#[derive(Debug, Clone, Default)]
pub struct Engine {}

#[allow(missing_docs)]
impl Engine {
    pub fn new() -> Engine {
        Engine {}
    }
    pub fn with_examples(self, _lend: impl Fn(allomark_phonetics::Accent, &mut dyn FnMut(&[Mark]) -> bool) -> Vec<Take> + Send + Sync + 'static) -> Engine {
        self
    }
    pub fn prepare(&self, _: &Prompt, _: &[Take]) -> Result<Target> {
        pending()
    }
    pub fn prepare_references(&self, _: &[Take]) -> Result<Target> {
        pending()
    }
    pub fn assess(&self, _: &Target, _: &Audio, _: &Options) -> Result<Assessment> {
        pending()
    }
    pub fn listen(&self, rate: u32) -> Result<Attempt> {
        Ok(Attempt(rate))
    }
    pub fn finish(&self, _: &mut Attempt, _: &Target, _: &Options) -> Result<Assessment> {
        pending()
    }
    pub fn mark(&self, _: &Target, _: &Audio, _: &Options) -> Result<Vec<Mark>> {
        pending()
    }
    pub fn guess_marks(&self, _: &[&str], _: &Audio) -> Result<Vec<Mark>> {
        pending()
    }
    pub fn enrol(&self, _: &[(&Target, &Audio)]) -> Result<Speaker> {
        pending()
    }
    pub fn figure(&self, _: &Target, _: &Audio, _: &Options) -> Result<Figure> {
        pending()
    }
}
