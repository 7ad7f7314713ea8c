//! The ways in which an ambiguous list may be read.

use std::fmt;

use serde::{Deserialize, Serialize};

/// What may be in doubt about a list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ListTopic"))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Topic {
    /// Whether the first row names the columns.
    Header,
    /// Whether lines such as "Unit 3" are headings.
    Headings,
    /// Whether numbers before the words only count the lines.
    Numbers,
    /// Whether a comma or a dash divides a line.
    Lines,
    /// Which columns, or parts of a line, are words.
    Columns,
    /// Whether "ship/sheep" is two words.
    Pairs,
    /// Whether a paragraph is cut into sentences.
    Paragraphs,
    /// Whether spaces separate the words of a list.
    Spaces,
}

macro_rules! shapes {
    ($($topic:ident $shape:ident $name:literal $meaning:literal;)*) => {
        /// One way to read a list: an answer to a [`Question`]. It displays as what it means.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ListShape"))]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Shape {
            $(#[doc = $meaning] $shape,)*
        }

        impl Shape {
            /// Every shape, with those of one topic together.
            pub const ALL: &[Shape] = &[$(Shape::$shape),*];

            /// Its name in JSON and on a command line.
            pub fn name(self) -> &'static str {
                match self {
                    $(Shape::$shape => $name,)*
                }
            }

            pub(super) fn topic(self) -> Topic {
                match self {
                    $(Shape::$shape => Topic::$topic,)*
                }
            }
        }

        impl fmt::Display for Shape {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(match self {
                    $(Shape::$shape => $meaning,)*
                })
            }
        }
    };
}

shapes! {
    Header     Header      "header"       "the first row is a header";
    Header     NoHeader    "no-header"    "the first row is to be practised";
    Headings   Headings    "headings"     "such lines are headings";
    Headings   NoHeadings  "no-headings"  "such lines are to be practised";
    Numbers    Numbering   "numbering"    "the numbers only count the lines";
    Numbers    NumbersSaid "numbers-said" "the numbers are to be said";
    Lines      SplitLines  "split-lines"  "a comma or dash divides the line";
    Lines      WholeLines  "whole-lines"  "each line is said whole";
    Columns    FirstWords  "first-words"  "the first part is the word, and the rest its note";
    Columns    SecondWords "second-words" "the second part is the word, and the rest its note";
    Columns    AllWords    "all-words"    "every part is a word";
    Pairs      PairsApart  "pairs-apart"  "each side of a slash is a word";
    Pairs      PairsWhole  "pairs-whole"  "both sides of a slash are said together";
    Paragraphs Sentences   "sentences"    "a paragraph is cut into sentences";
    Paragraphs Paragraphs  "paragraphs"   "a paragraph is said whole";
    Spaces     SingleWords "single-words" "spaces separate the words";
    Spaces     Phrases     "phrases"      "each line is a phrase";
}

/// A doubt about a list's shape, and how it was settled.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "ListQuestion"))]
#[non_exhaustive]
pub struct Question {
    /// What is in doubt.
    pub topic: Topic,
    /// The start of the first line that raised it.
    pub example: String,
    /// The possible answers.
    pub shapes: Vec<Shape>,
    /// The answer that was given, or else the likeliest.
    pub chosen: Shape,
}
