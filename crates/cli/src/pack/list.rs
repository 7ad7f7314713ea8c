//! Reads the list for a pack, and tells how it was understood.

use std::path::Path;

use allomark_formats::lists::{Shape, WordList};
use allomark_phonetics::is_english;
use anyhow::{Context, Result};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::input;
use crate::prompts::dictionary;
use crate::terminal::{name, tell};

pub fn shape_parser() -> impl TypedValueParser<Value = Shape> {
    let values = Shape::ALL.iter().map(|shape| PossibleValue::new(shape.name()).help(shape.to_string()));
    let named = |name: String| Shape::ALL.iter().copied().find(|shape| shape.name().eq_ignore_ascii_case(&name));
    PossibleValuesParser::new(values).try_map(move |name| named(name).context("there is no such shape"))
}

pub fn read(path: &Path, language: &str, answers: &[Shape]) -> Result<WordList> {
    let list = input::words(path, is_english(language.trim()).then(dictionary).as_ref(), answers)?;
    for question in list.questions.iter().filter(|question| !answers.contains(&question.chosen)) {
        let others = question.shapes.iter().filter(|shape| **shape != question.chosen).map(|shape| shape.name());
        let (example, chosen, others) = (&question.example, question.chosen, others.collect::<Vec<_>>().join(" or "));
        tell(format_args!("{}: {example:?}: {chosen}; if not, add --read-as {others}", name(path)));
    }
    list.left_out.iter().for_each(|part| tell(format_args!("{}: {part}", name(path))));
    Ok(list)
}
