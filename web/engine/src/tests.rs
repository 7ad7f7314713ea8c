//! Runs in headless Chromium under `cargo xtask test wasm`, which first has the native command assess some recordings.

use std::fmt::Debug;

use js_sys::{JSON, Promise, Reflect, Uint8Array};
use serde_json::Value;
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::engine::Engine;
use crate::pack::{Dictionary, Pack};
use crate::word::Word;

/// Brings the kernels' own tests along, which compare SIMD with scalar code, without all the core's other tests.
#[path = "../../../crates/core/src/dsp/kernel/mod.rs"]
#[allow(dead_code)]
mod kernel;

/// The FFT rounds differently with each instruction set, and the model's integers carry that to the scores.
const TOLERANCES: [(&str, f64); 6] =
    [("score", 1.0), ("start", 0.002), ("end", 0.002), ("cost", 0.1), ("similarity", 0.1), ("value", 0.05)];

#[wasm_bindgen]
extern "C" {
    type Response;
    async fn fetch(address: &str) -> JsValue;
    #[wasm_bindgen(method, js_name = arrayBuffer)]
    fn array_buffer(this: &Response) -> Promise;
}

async fn native_file(name: &str) -> Vec<u8> {
    let response: Response = fetch(&format!("target/native/{name}")).await.unchecked_into();
    Uint8Array::new(&response.array_buffer().await.unwrap()).to_vec()
}

struct Case {
    samples: Vec<f32>,
    rate: u32,
    text: String,
    method: String,
    native: Value,
}

async fn cases() -> Vec<Case> {
    let listed: Vec<Value> = serde_json::from_slice(&native_file("cases.json").await).unwrap();
    let mut cases = Vec::new();
    for (index, case) in listed.iter().enumerate() {
        let bytes = native_file(&format!("{index}.f32")).await;
        cases.push(Case {
            samples: bytes.as_chunks().0.iter().copied().map(f32::from_le_bytes).collect(),
            rate: case["rate"].as_u64().unwrap() as u32,
            text: case["text"].as_str().unwrap().into(),
            method: case["method"].as_str().unwrap().into(),
            native: case["assessment"].clone(),
        });
    }
    assert!(cases.len() >= 8);
    cases
}

fn json<E: Debug>(value: Result<JsValue, E>) -> Value {
    serde_json::from_str(&String::from(JSON::stringify(&value.unwrap()).unwrap())).unwrap()
}

async fn dictionary() -> Dictionary {
    Dictionary::new(native_file("dictionary.bin").await).unwrap()
}

/// The bundled word, or else the dictionary's, as the command chooses.
async fn open(engine: &Engine, text: &str) -> Word {
    for bytes in allomark_voices_us::PACKS {
        let pack = Pack::new(bytes.to_vec()).unwrap();
        if let Some(index) = pack.0.manifest().words.iter().position(|word| word.text.eq_ignore_ascii_case(text)) {
            return engine.pack_word(&pack, index).unwrap();
        }
    }
    engine.text_word(&dictionary().await, text, "us").unwrap()
}

fn assert_agree(path: &str, wasm: &Value, native: &Value) {
    match (wasm, native) {
        (Value::Object(ours), Value::Object(theirs)) if ours.keys().eq(theirs.keys()) => {
            ours.iter().for_each(|(key, value)| assert_agree(&format!("{path}.{key}"), value, &theirs[key]));
        }
        (Value::Array(ours), Value::Array(theirs)) if ours.len() == theirs.len() => {
            (0..ours.len()).for_each(|index| assert_agree(&format!("{path}[{index}]"), &ours[index], &theirs[index]));
        }
        (Value::Number(ours), Value::Number(theirs)) => {
            let (ours, theirs) = (ours.as_f64().unwrap(), theirs.as_f64().unwrap());
            let tolerance = TOLERANCES.iter().find(|(key, _)| path.ends_with(key)).map_or(1e-9, |(_, most)| *most);
            let scale = if path.ends_with("cost") || path.ends_with("value") { theirs.abs().max(1.0) } else { 1.0 };
            assert!((ours - theirs).abs() <= tolerance * scale, "{path}: {ours} in wasm, {theirs} natively");
        }
        _ => assert_eq!(wasm, native, "{path}"),
    }
}

#[wasm_bindgen_test]
async fn wasm_agrees_with_the_native_command() {
    let engine = Engine::new();
    let mut sounds = 0;
    for Case { samples, rate, text, method, native } in cases().await {
        let judgement = json(open(&engine, &text).await.assess(samples, rate, &method, None));
        assert_agree(&format!("{text} ({method})"), &judgement["assessment"], &native);
        sounds += native["sounds"].as_array().unwrap().len();
    }
    assert!(sounds >= 30, "only {sounds} sounds were compared");
}

#[wasm_bindgen_test]
async fn an_attempt_in_pieces_ends_by_itself_and_equals_the_whole() {
    let engine = Engine::new();
    for Case { samples, rate, text, method, .. } in cases().await {
        let word = open(&engine, &text).await;
        let mut attempt = engine.listen(rate).unwrap();
        attempt.expect(&word);
        let pieces = samples.chunks(512).position(|piece| attempt.push(piece)).expect("the attempt ends") + 1;
        let whole = word.assess(samples[..samples.len().min(512 * pieces)].to_vec(), rate, &method, None);
        assert_eq!(json(word.finish(&mut attempt, &method, None)), json(whole), "{text}");
    }
}

#[wasm_bindgen_test]
async fn silence_and_samples_that_are_no_numbers_get_no_score() {
    let word = open(&Engine::new(), "three").await;
    for sample in [0.0, f32::NAN, f32::INFINITY] {
        let assessment = &json(word.assess(vec![sample; 16_000], 16_000, "phonetic", None))["assessment"];
        assert_eq!((&assessment["status"], &assessment["score"]), (&"no-speech".into(), &Value::Null));
    }
}

#[wasm_bindgen_test]
async fn a_refusal_names_its_kind_and_cause() {
    let engine = Engine::new();
    let unknown = JsValue::from(engine.text_word(&dictionary().await, "say thhree", "us").err().unwrap());
    assert_eq!(Reflect::get(&unknown, &"kind".into()).unwrap(), "unknown-word");
    assert_eq!(Reflect::get(&unknown, &"word".into()).unwrap(), "thhree");

    let rate = json::<()>(Ok(engine.listen(1).err().unwrap().into()));
    assert_eq!(rate["kind"], "input");
    assert!(rate["message"].as_str().unwrap().contains("1 Hz"));
    assert_eq!(
        (&rate["code"], &rate["arguments"]["actual"]),
        (&allomark_core::Error::Rate(1).code().into(), &1.into())
    );
    assert!(Pack::new(b"not a pack".to_vec()).is_err());
}

#[wasm_bindgen_test]
async fn every_letter_of_a_word_is_in_one_group() {
    let description = json(open(&Engine::new(), "Wednesday").await.describe());
    let groups = description["letters"].as_array().unwrap();
    assert_eq!(groups.iter().map(|group| group["text"].as_str().unwrap()).collect::<String>(), description["text"]);
    assert_eq!(description["sounds"][0]["phone"], "W");
}
