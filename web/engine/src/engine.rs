//! Opening words and starting attempts.

use std::sync::{Arc, RwLock};

use allomark_core::{Mark, Take};
use allomark_formats::pack;
use allomark_phonetics::{Accent, Prompt, Script, Transcription};
use allomark_web_values::{JsAudio, Refusal, Result, to_js};
use wasm_bindgen::prelude::*;

use crate::description;
use crate::pack::{Dictionary, Pack};
use crate::word::Word;

/// The engine, with the phone model inside.
#[wasm_bindgen]
pub struct Engine {
    core: allomark_core::Engine,
    lent: Arc<RwLock<Vec<pack::Pack>>>,
}

impl Default for Engine {
    fn default() -> Engine {
        Engine::new()
    }
}

#[wasm_bindgen]
impl Engine {
    /// Starts the engine, and sends any later panic's message to the console.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Engine {
        console_error_panic_hook::set_once();
        let lent = Arc::<RwLock<Vec<pack::Pack>>>::default();
        let lender = Arc::clone(&lent);
        let core = allomark_core::Engine::new().with_examples(move |accent, wanted| {
            lender.read().map(|packs| examples(&packs, accent, wanted)).unwrap_or_default()
        });
        Engine { core, lent }
    }

    /// Keeps a pack, whose sounds the spectral method and the figure may borrow for words that have no takes.
    pub fn lend(&self, pack: Pack) {
        if let Ok(mut packs) = self.lent.write() {
            packs.push(pack.0);
        }
    }

    /// Decodes the takes of a pack's word and prepares them as references.
    #[wasm_bindgen(js_name = packWord)]
    pub fn pack_word(&self, pack: &Pack, index: usize) -> Result<Word> {
        let manifest = pack.0.manifest();
        let word =
            manifest.words.get(index).ok_or_else(|| Refusal::bad_call(format!("the pack has no word {index}")))?;
        let takes = pack.0.takes(word)?;
        let (target, mut description) = if manifest.is_english() {
            let script = word.script(manifest.accent)?;
            (self.core.prepare_script(&script, &takes)?, description::of_script(&script))
        } else {
            let marks = takes.first().map_or(&[][..], |take| &take.marks);
            let labels: Vec<&str> = marks.iter().map(|mark| mark.label.as_str()).collect();
            (
                self.core.prepare_labels(&word.text, &takes)?,
                description::of_labels(&word.text, &labels, manifest.accent),
            )
        };
        description.voices = word.takes.iter().map(|take| take.speaker.clone()).collect();
        Ok(Word { engine: self.core.clone(), target, description, takes })
    }

    /// Looks a text up and assembles its reference.
    #[wasm_bindgen(js_name = textWord)]
    pub fn text_word(
        &self,
        dictionary: &Dictionary,
        text: &str,
        #[wasm_bindgen(unchecked_param_type = "Accent")] accent: &str,
    ) -> Result<Word> {
        self.assemble(&dictionary.0.script(text, accent.parse()?)?)
    }

    /// Assembles a reference for phones in ARPAbet or IPA, with other accepted pronunciations.
    #[wasm_bindgen(js_name = phonesWord)]
    pub fn phones_word(
        &self,
        text: &str,
        phones: &str,
        variants: Vec<String>,
        #[wasm_bindgen(unchecked_param_type = "Accent")] accent: &str,
    ) -> Result<Word> {
        let accent = accent.parse()?;
        let mut prompt = Prompt::from_transcription(text, &Transcription::parse_in(phones, accent)?, accent);
        for variant in variants {
            prompt.accept(&Transcription::parse_in(&variant, accent)?);
        }
        self.assemble(&(&prompt).into())
    }

    /// Starts an attempt whose samples will arrive at `rate`.
    pub fn listen(&self, rate: u32) -> Result<Attempt> {
        Ok(Attempt(self.core.listen(rate)?))
    }

    fn assemble(&self, script: &Script) -> Result<Word> {
        let target = self.core.prepare_script(script, &[])?;
        Ok(Word { engine: self.core.clone(), target, description: description::of_script(script), takes: Vec::new() })
    }
}

fn examples(packs: &[pack::Pack], accent: Accent, wanted: &mut dyn FnMut(&[Mark]) -> bool) -> Vec<Take> {
    let mut found = Vec::new();
    for pack in packs.iter().filter(|pack| pack.manifest().accent == accent) {
        let takes = pack.manifest().words.iter().flat_map(|word| &word.takes);
        found.extend(takes.filter(|take| wanted(&take.marks)).filter_map(|take| pack.take(take).ok()));
    }
    found
}

/// An attempt that is being spoken.
#[wasm_bindgen]
pub struct Attempt(pub(crate) allomark_core::Attempt);

#[wasm_bindgen]
impl Attempt {
    /// Says what is being attempted, so that the attempt follows the reading.
    pub fn expect(&mut self, word: &Word) {
        self.0.expect(&word.target);
    }

    /// Analyses more samples, and tells whether the speaker has stopped.
    pub fn push(&mut self, samples: &[f32]) -> bool {
        self.0.push(samples);
        self.0.has_ended()
    }

    /// The meter, from 0 to 1.
    #[wasm_bindgen(getter)]
    pub fn level(&self) -> f32 {
        self.0.level()
    }

    /// Where the speaker is in the text, and why the attempt is over, if it is.
    #[wasm_bindgen(unchecked_return_type = "ReadingProgress")]
    pub fn progress(&self) -> Result<JsValue> {
        to_js(&self.0.progress())
    }

    /// The recording so far.
    #[wasm_bindgen(unchecked_return_type = "Audio")]
    pub fn audio(&self) -> Result<JsValue> {
        to_js(&JsAudio::from(&self.0.audio()))
    }
}
