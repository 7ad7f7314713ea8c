//! The crate's entry point.

use std::fmt;
use std::sync::Arc;

use allomark_phonetics::{Accent, Prompt, Script};
use serde::{Deserialize, Serialize};

use crate::attempt::Attempt;
use crate::boundaries::Speaker;
use crate::draft::Draft;
use crate::listen::Analysis;
use crate::listen::model::Model;
use crate::pipeline;
use crate::target::{Examples, Language, Target};
use crate::tools::figure::Figure;
use crate::tools::mark;
use crate::values::{Assessment, Audio, Cause, Error, Mark, Method, Result, Status, Strictness, Take};

/// How to assess. Start from [`Options::default`] and set what differs.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// What a frame is.
    pub method: Method,
    /// The speaker's own patterns, from [`Engine::enrol`].
    pub speaker: Option<Speaker>,
    /// Where the thresholds between verdicts lie.
    pub strictness: Strictness,
}

impl From<Method> for Options {
    fn from(method: Method) -> Options {
        Options { method, ..Options::default() }
    }
}

/// Assesses attempts. It is cheap to make and to clone, and can be shared between threads.
#[derive(Clone, Default)]
pub struct Engine {
    model: Model,
    examples: Examples,
}

impl Engine {
    /// An engine with no recordings of its own.
    pub fn new() -> Engine {
        Engine::default()
    }

    /// Gives the engine marked recordings to borrow sounds from. The spectral method and the figure splice them into
    /// a reference for a prompt that has no takes.
    ///
    /// `lend` must show the marks of each of its takes in that accent to the given function, always in the same
    /// order, and return the takes for which it says true.
    pub fn with_examples(
        self,
        lend: impl Fn(Accent, &mut dyn FnMut(&[Mark]) -> bool) -> Vec<Take> + Send + Sync + 'static,
    ) -> Engine {
        Engine { examples: Examples(Some(Arc::new(lend))), ..self }
    }

    /// Puts another model in place of the bundled one. Targets and attempts serve only engines with the model that
    /// made them. Not a stable interface.
    #[cfg(feature = "unstable-training")]
    pub fn with_model(self, model: Model) -> Engine {
        Engine { model, ..self }
    }

    /// Prepares an English prompt, with any recordings of it.
    pub fn prepare(&self, prompt: &Prompt, takes: &[Take]) -> Result<Target> {
        self.prepare_script(&prompt.into(), takes)
    }

    /// Prepares an English text that may be read in several ways, with any recordings of its likeliest reading. An
    /// attempt is judged as the reading that it is.
    pub fn prepare_script(&self, script: &Script, takes: &[Take]) -> Result<Target> {
        Target::english(script, takes, &self.model)
    }

    /// Prepares recordings that all have the same sounds. If the first one's labels are all English phones, in
    /// ARPAbet or IPA, they are the prompt; otherwise this is [`Engine::prepare_labels`].
    pub fn prepare_references(&self, takes: &[Take]) -> Result<Target> {
        Target::of_takes(takes, &self.model)
    }

    /// Prepares recordings of `text` in any language. Attempts are compared with them alone, so no sound is named
    /// as heard or added. The first take's labels name the sounds, and are never read as English.
    pub fn prepare_labels(&self, text: &str, takes: &[Take]) -> Result<Target> {
        Target::labelled(text, takes, &self.model)
    }

    /// Judges a whole recording.
    pub fn assess(&self, target: &Target, audio: &Audio, options: &Options) -> Result<Assessment> {
        self.assessment(target, &Analysis::of(audio, &self.model)?, options)
    }

    /// Starts an attempt whose samples will come at `rate` hertz.
    pub fn listen(&self, rate: u32) -> Result<Attempt> {
        Attempt::new(rate, &self.model)
    }

    /// Ends an attempt and judges it, exactly as [`Engine::assess`] judges its audio. It may be judged again.
    pub fn finish(&self, attempt: &mut Attempt, target: &Target, options: &Options) -> Result<Assessment> {
        self.assessment(target, attempt.finish(), options)
    }

    /// Marks a recording that is taken to have all the target's sounds. Each mark has some length.
    pub fn mark(&self, target: &Target, audio: &Audio, options: &Options) -> Result<Vec<Mark>> {
        let analysis = Analysis::of(audio, &self.model)?;
        let draft = match (options.method, &target.0.language) {
            (Method::Phonetic, Language::English { reference, .. }) => {
                self.check_model(target, &analysis)?;
                mark::align(reference, &analysis, options.speaker.as_ref())?
            }
            _ => self.judge(target, &analysis, options)?,
        };
        draft.into_marks(&analysis)
    }

    /// Marks a recording with labels of any language, without a reference. It is a first guess, to be corrected.
    pub fn guess_marks(&self, labels: &[&str], audio: &Audio) -> Result<Vec<Mark>> {
        let analysis = Analysis::of(audio, &self.model)?;
        mark::guess(labels, &analysis)?.into_marks(&analysis)
    }

    /// Learns one speaker's patterns from recordings of English prompts. Those that are not their prompt are left out.
    pub fn enrol(&self, recordings: &[(&Target, &Audio)]) -> Result<Speaker> {
        let mut marked = Vec::with_capacity(recordings.len());
        for (target, audio) in recordings {
            if matches!(target.0.language, Language::Other(_)) {
                return Err(Cause::ENROL_NOT_ENGLISH.unsupported(&[]));
            }
            let analysis = Analysis::of(audio, &self.model)?;
            let draft = self.judge(target, &analysis, &Options::default())?;
            if draft.status == Status::Assessed {
                marked.push((analysis.signal.samples().to_vec(), draft.spans()));
            }
        }
        Speaker::learn(&marked.iter().map(|(samples, spans)| (&samples[..], &spans[..])).collect::<Vec<_>>())
    }

    /// The main paper's figure of a recording against the reference that is nearest to it.
    pub fn figure(&self, target: &Target, audio: &Audio, options: &Options) -> Result<Figure> {
        let analysis = Analysis::of(audio, &self.model)?;
        let draft = self.judge(target, &analysis, options)?;
        if draft.status == Status::NoSpeech {
            return Err(Error::NoSpeech);
        }
        let (takes, assembled) = target.0.takes_of(&draft, &self.examples)?;
        Ok(Figure {
            text: target.0.text.clone(),
            assembled,
            ..Figure::draw(&analysis, &draft, &takes, options.method)?
        })
    }

    fn assessment(&self, target: &Target, analysis: &Analysis, options: &Options) -> Result<Assessment> {
        Ok(self.judge(target, analysis, options)?.into_assessment(&target.0.text, analysis))
    }

    fn judge(&self, target: &Target, analysis: &Analysis, options: &Options) -> Result<Draft> {
        self.check_model(target, analysis)?;
        pipeline::judge(
            analysis,
            &target.0,
            options.method,
            options.strictness,
            options.speaker.as_ref(),
            &self.examples,
        )
    }

    /// One model's units and embeddings mean nothing to another.
    fn check_model(&self, target: &Target, analysis: &Analysis) -> Result<()> {
        let is_own = target.0.model == self.model && analysis.model == self.model;
        if is_own { Ok(()) } else { Err(Cause::OTHER_MODEL.unsupported(&[])) }
    }
}

impl fmt::Debug for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Engine").field("has_examples", &self.examples.0.is_some()).finish()
    }
}
