// Written from the Rust code by `cargo test --package allomark-web-values`. Do not edit.

/** The first parts of a language tag that mean English. */
export const ENGLISH_NAMES: readonly string[] = ["en","eng","english"];

/** What the engine says of some tags, to which the page is held. */
export const IS_ENGLISH_EXAMPLES = {
  "en": true,
  "EN-us": true,
  "en_GB": true,
  " eng ": true,
  "eng-GB": true,
  "English": true,
  "": false,
  "enm": false,
  "es": false,
  "de-en": false,
  "und": false,
};
