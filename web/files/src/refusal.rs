//! How this module throws a refusal.

use std::sync::atomic::{AtomicBool, Ordering};

use allomark_web_values::Refusal;
use wasm_bindgen::prelude::*;

pub type Result<T> = std::result::Result<T, Thrown>;

static THROWS_OBJECTS: AtomicBool = AtomicBool::new(false);

/// From now on a refusal is thrown as the engine's module throws it: an object with a code and arguments. Until then
/// it is thrown as its message, since older callers tell it from a trap by its being a string.
#[wasm_bindgen(js_name = refuseWithObjects)]
pub fn refuse_with_objects() {
    THROWS_OBJECTS.store(true, Ordering::Relaxed);
}

pub struct Thrown(Refusal);

impl<E: Into<Refusal>> From<E> for Thrown {
    fn from(error: E) -> Thrown {
        Thrown(error.into())
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(refusal): Thrown) -> JsValue {
        if THROWS_OBJECTS.load(Ordering::Relaxed) { refusal.into() } else { refusal.message.into() }
    }
}
