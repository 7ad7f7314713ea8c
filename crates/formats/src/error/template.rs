//! Messages with slots for values.
//!
//! `Error::Malformed` and `Error::Unsupported` hold only their message, and programs match on them. So each message is
//! written from a template, and its code and values are read back by the same template.

use std::fmt::{Debug, Display};

use allomark_phonetics::Argument;

use super::kind::FileKind;

pub(super) type Arguments = Vec<(&'static str, Argument)>;

/// What a slot holds.
#[derive(Clone, Copy)]
pub(super) enum Slot {
    Number,
    /// Shown as it is.
    Text,
    /// A user's text.
    Quoted,
    /// A [`FileKind`], whose argument is its key.
    Kind,
}

/// A message in which each `{name}` stands for a value.
pub(super) struct Template {
    pub text: &'static str,
    /// In the order of the text.
    pub slots: &'static [(&'static str, Slot)],
}

impl Slot {
    pub fn write(self, value: impl Display + Debug) -> String {
        match self {
            Slot::Number => format!("{value:?}"),
            Slot::Text | Slot::Kind => value.to_string(),
            Slot::Quoted => quoted(&value.to_string()),
        }
    }

    fn read(self, written: &str) -> Option<Argument> {
        match self {
            Slot::Number => written.parse().ok().map(Argument::Number),
            Slot::Text => Some(written.into()),
            Slot::Quoted => Some(written.strip_prefix('"')?.strip_suffix('"')?.into()),
            Slot::Kind => FileKind::ALL.iter().find(|kind| kind.phrase() == written).map(|kind| kind.key().into()),
        }
    }
}

impl Template {
    /// The values from which this template wrote the message, if it did.
    pub fn read(&self, message: &str) -> Option<Arguments> {
        let Some((before, rest)) = self.text.split_once('{') else { return (self.text == message).then(Vec::new) };
        let (&(name, slot), slots) = self.slots.split_first()?;
        let (message, rest) = (message.strip_prefix(before)?, Template { text: rest.split_once('}')?.1, slots });
        (0..=message.len()).filter_map(|end| message.split_at_checked(end)).find_map(|(value, after)| {
            let others = rest.read(after)?;
            Some([(name, slot.read(value)?)].into_iter().chain(others).collect())
        })
    }

    /// A message with a made-up value in each slot.
    #[cfg(any(test, feature = "typescript"))]
    pub fn example(&self) -> String {
        self.slots.iter().fold(self.text.to_owned(), |text, (name, slot)| {
            let value = match slot {
                Slot::Number => slot.write(7),
                Slot::Text | Slot::Quoted => slot.write(name),
                Slot::Kind => slot.write(FileKind::Pdf),
            };
            text.replace(&format!("{{{name}}}"), &value)
        })
    }
}

/// A user's text as a message shows it: in quotes, on one line, and short.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{shown}{}\"", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}
