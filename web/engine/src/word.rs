//! An opened word, and everything that is done with one.

use allomark_advice::Kind;
use allomark_core::{Assessment, Audio, Engine, Figure, Method, Options, Take, Target};
use allomark_formats::marks;
use allomark_web_values::engine::{JsTake, Judgement, Slip, Spot, WordDescription};
use allomark_web_values::{JsAudio, Refusal, Result, to_js};
use wasm_bindgen::prelude::*;

use crate::description::letters_for;
use crate::engine::Attempt;

/// A word or phrase whose references are prepared.
#[wasm_bindgen]
pub struct Word {
    pub(crate) engine: Engine,
    pub(crate) target: Target,
    pub(crate) description: WordDescription,
    pub(crate) takes: Vec<Take>,
}

fn options(method: &str, strictness: Option<String>) -> Result<Options> {
    let mut options = Options::from(method.parse::<Method>()?);
    options.strictness = strictness.as_deref().map(str::parse).transpose()?.unwrap_or_default();
    Ok(options)
}

fn slip(slip: allomark_advice::Slip) -> Slip {
    let spot = match slip.spot {
        allomark_advice::Spot::Sound(index) => Spot::Sound(index),
        allomark_advice::Spot::Extra(index) => Spot::Extra(index),
    };
    let lapse = if let Kind::Lapse(index) = slip.kind { Some(index) } else { None };
    let skipped = if let Kind::Skipped(words) = slip.kind { Some(words) } else { None };
    Slip { spot, accent: slip.kind == Kind::Accent, lapse, skipped, tip: slip.tip.map(|tip| tip.key) }
}

#[wasm_bindgen]
impl Word {
    /// What can be shown before any attempt.
    #[wasm_bindgen(unchecked_return_type = "WordDescription")]
    pub fn describe(&self) -> Result<JsValue> {
        to_js(&self.description)
    }

    /// One reference recording, with its marks.
    #[wasm_bindgen(unchecked_return_type = "Take")]
    pub fn take(&self, index: usize) -> Result<JsValue> {
        let (take, speaker) = (self.takes.get(index).zip(self.description.voices.get(index)))
            .ok_or_else(|| Refusal::bad_call(format!("the word has no take {index}")))?;
        let JsAudio { samples, rate } = JsAudio::from(&take.audio);
        to_js(&JsTake { samples, rate, speaker, marks: &take.marks })
    }

    /// Judges a whole recording.
    #[wasm_bindgen(unchecked_return_type = "Judgement")]
    pub fn assess(
        &self,
        samples: Vec<f32>,
        rate: u32,
        #[wasm_bindgen(unchecked_param_type = "Method")] method: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "Strictness")] strictness: Option<String>,
    ) -> Result<JsValue> {
        self.judgement(self.engine.assess(&self.target, &Audio::new(samples, rate)?, &options(method, strictness)?)?)
    }

    /// Judges an attempt that was analysed while it was spoken.
    #[wasm_bindgen(unchecked_return_type = "Judgement")]
    pub fn finish(
        &self,
        attempt: &mut Attempt,
        #[wasm_bindgen(unchecked_param_type = "Method")] method: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "Strictness")] strictness: Option<String>,
    ) -> Result<JsValue> {
        self.judgement(self.engine.finish(&mut attempt.0, &self.target, &options(method, strictness)?)?)
    }

    /// The data of the main paper's figure.
    #[wasm_bindgen(unchecked_return_type = "Figure")]
    pub fn figure(
        &self,
        samples: Vec<f32>,
        rate: u32,
        #[wasm_bindgen(unchecked_param_type = "Method")] method: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "Strictness")] strictness: Option<String>,
    ) -> Result<JsValue> {
        to_js(&self.draw(samples, rate, &options(method, strictness)?)?)
    }

    /// The figure as an SVG file.
    #[wasm_bindgen(js_name = figureSvg)]
    pub fn figure_svg(
        &self,
        samples: Vec<f32>,
        rate: u32,
        #[wasm_bindgen(unchecked_param_type = "Method")] method: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "Strictness")] strictness: Option<String>,
    ) -> Result<String> {
        Ok(self.draw(samples, rate, &options(method, strictness)?)?.to_svg())
    }

    /// A TextGrid with tiers for words, allophones and verdicts.
    #[wasm_bindgen(js_name = textGrid)]
    pub fn text_grid(
        &self,
        samples: Vec<f32>,
        rate: u32,
        #[wasm_bindgen(unchecked_param_type = "Method")] method: &str,
        #[wasm_bindgen(unchecked_optional_param_type = "Strictness")] strictness: Option<String>,
    ) -> Result<String> {
        let audio = Audio::new(samples, rate)?;
        let assessment = self.engine.assess(&self.target, &audio, &options(method, strictness)?)?;
        Ok(marks::write_assessment(marks::Format::TextGrid, &assessment, audio.duration(), rate))
    }

    fn draw(&self, samples: Vec<f32>, rate: u32, options: &Options) -> Result<Figure> {
        Ok(self.engine.figure(&self.target, &Audio::new(samples, rate)?, options)?)
    }

    fn judgement(&self, assessment: Assessment) -> Result<JsValue> {
        let slips = allomark_advice::slips(&assessment, self.description.english);
        let leading = allomark_advice::leading(&assessment, &slips).into_iter().map(slip).collect();
        let slips = slips.into_iter().map(slip).collect();
        to_js(&Judgement { letters: letters_for(&self.description, &assessment)?, assessment, slips, leading })
    }
}
