//! Whole packs. Takes go in and out as the Opus that they are, so editing a pack never wears its sound down.

use allomark_formats::pack::{Manifest, Pack, PackTake, PackWriter, Word};
use allomark_web_values::files::{OpenedTake, OpenedWord, Opus, PackData, PackedWord};
use allomark_web_values::{from_js, to_js};
use wasm_bindgen::prelude::*;

use crate::refusal::Result;
use crate::words::{ipa, labelled, word_from};

/// The bytes of a pack.
#[wasm_bindgen(js_name = writePack, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn write_pack(pack: JsValue) -> Result<Vec<u8>> {
    let PackData { title, language, accent, synthetic, words } = from_js::<PackData<PackedWord>>(pack)?;
    let mut manifest = Manifest::new(title, language, accent);
    manifest.synthetic = synthetic;
    let mut writer = PackWriter::new(manifest);
    for word in words {
        let index = writer.add_word(word_from(&word));
        for take in word.takes {
            writer.add_encoded_take(index, &take.speaker, take.opus.0.to_vec(), take.marks)?;
        }
    }
    Ok(writer.finish()?)
}

/// All that a pack holds.
#[wasm_bindgen(js_name = readPack)]
pub fn read_pack(bytes: Vec<u8>) -> Result<JsValue> {
    let pack = Pack::open(bytes)?;
    let Manifest { title, language, accent, synthetic, words, .. } = pack.manifest();
    let words = words.iter().map(|word| open_word(&pack, word)).collect::<Result<_>>()?;
    let language = if pack.manifest().is_english() { "en".into() } else { language.clone() };
    Ok(to_js(&PackData { title: title.clone(), language, accent: *accent, synthetic: *synthetic, words })?)
}

fn open_word<'a>(pack: &Pack, word: &'a Word) -> Result<OpenedWord<'a>> {
    let open_take = |take: &'a PackTake| {
        let opus = Opus(pack.audio_bytes(take)?.as_ref().into());
        Ok(OpenedTake { opus, speaker: &take.speaker, marks: labelled(pack.manifest(), &take.marks) })
    };
    Ok(OpenedWord {
        text: &word.text,
        phones: &word.phones,
        ipa: ipa(pack.manifest(), &word.phones),
        variants: &word.variants,
        lesson: word.lesson.as_deref().unwrap_or_default(),
        note: word.note.as_deref().unwrap_or_default(),
        takes: word.takes.iter().map(open_take).collect::<Result<_>>()?,
    })
}
