//! Models as values: files that are refused, and several models at once.

use allomark_core::training::{Model, ModelError};
use allomark_core::{Assessment, Engine, Options};
use allomark_model::MODEL;

use crate::speech::*;

/// The bytes of each section of a model, to be changed and written again.
#[derive(Clone)]
struct Sections([Vec<u8>; 4]);

const TAGS: [&str; 4] = ["UNIT", "NETW", "PATT", "SCOR"];
const HEADER: usize = 16;
const PARTS: usize = 3;

fn integer(bytes: &[u8], at: usize) -> usize {
    u32::from_le_bytes(*bytes[at..].first_chunk().unwrap()) as usize
}

impl Sections {
    fn bundled() -> Sections {
        let mut rest = &MODEL[HEADER..];
        Sections(TAGS.map(|_| rest.split_off(..8 + integer(rest, 4)).unwrap()[8..].to_vec()))
    }

    fn load(&self) -> Result<Model, ModelError> {
        let section =
            |(tag, bytes): (&&str, &Vec<u8>)| [tag.as_bytes(), &(bytes.len() as u32).to_le_bytes(), bytes].concat();
        let body: Vec<u8> = TAGS.iter().zip(&self.0).flat_map(section).collect();
        Model::from_bytes(&[&MODEL[..HEADER - 4], &crc32fast::hash(&body).to_le_bytes(), &body].concat())
    }

    fn engine(&self) -> Engine {
        Engine::new().with_model(self.load().unwrap())
    }

    fn table(&self) -> Vec<String> {
        String::from_utf8(self.0[0].clone()).unwrap().lines().map(str::to_owned).collect()
    }

    fn with_table(mut self, table: &[String]) -> Sections {
        self.0[0] = table.join("\n").into();
        self
    }

    /// The same model with the units at these indices, in this order.
    fn with_units(&self, order: &[usize]) -> Sections {
        let (table, [_, network, patterns, scoring]) = (self.table(), &self.0);
        // Takes `groups` runs of a record for each unit off the front of `rest`.
        let reorder = |rest: &mut &[u8], groups: usize, size: usize| -> Vec<u8> {
            let runs = rest.split_off(..groups * table.len() * size).unwrap().chunks(table.len() * size);
            runs.flat_map(|run| order.iter().flat_map(move |unit| &run[unit * size..][..size])).copied().collect()
        };
        let classifier = (0..integer(network, 0)).fold(4, |at, _| {
            let [width, outputs, taps] = [0, 4, 8].map(|field| integer(network, at + field));
            at + 24 + outputs * (8 + taps * width)
        });
        let mut rest = &network[classifier + 24..];
        let network = [
            &network[..classifier + 4],
            &((PARTS * order.len()) as u32).to_le_bytes(),
            &network[classifier + 8..classifier + 24],
            &reorder(&mut rest, 2 * PARTS, 4),
            &reorder(&mut rest, PARTS, integer(network, classifier)),
        ]
        .concat();
        let patterns = reorder(&mut &patterns[..], 1, patterns.len() / table.len());
        let (measured, hidden) = (52, 128);
        let (mut rest, row, last_rows) = (&scoring[..], 2 * hidden, 2 * hidden + 2 * 4 * (hidden + 1));
        let [ear, marker] = [3, 5].map(|named| {
            let first_rows = rest.split_off(..measured * row).unwrap();
            [first_rows, &reorder(&mut rest, named, row), rest.split_off(..last_rows).unwrap()].concat()
        });
        let scoring = [&ear, &marker, rest].concat();
        let table: Vec<_> = order.iter().map(|&unit| table[unit].clone()).collect();
        Sections([Vec::new(), network, patterns, scoring]).with_table(&table)
    }
}

/// Right words, near misses, another word and a sentence.
fn assessments(engine: &Engine) -> Vec<Assessment> {
    let sentence = sentence();
    let mut cases: Vec<_> = SPOKEN.iter().chain([&sentence]).map(|word| (word.prompt.clone(), &word.audio)).collect();
    for (phones, said) in [("S R IY1", "three"), ("N AY1 N Z", "nine"), ("S IH1 K", "six"), ("M UW1 N", "six")] {
        cases.push((prompt("", phones), &word(said).audio));
    }
    let assess = |(prompt, audio)| engine.assess(&engine.prepare(&prompt, &[]).unwrap(), audio, &Options::default());
    cases.into_iter().map(assess).map(Result::unwrap).collect()
}

#[test]
fn another_magic_version_or_checksum_is_refused() {
    let changed = |at: usize| {
        let mut bytes = MODEL.to_vec();
        bytes[at] ^= 0x40;
        Model::from_bytes(&bytes).unwrap_err()
    };
    assert_eq!(changed(0), ModelError::Magic);
    assert_eq!(changed(8), ModelError::Version(integer(MODEL, 8) as u32 ^ 0x40));
    for at in [12, HEADER, MODEL.len() / 2, MODEL.len() - 1] {
        assert_eq!(changed(at), ModelError::Checksum);
    }
    for length in (0..40).chain([MODEL.len() / 2, MODEL.len() - 1]) {
        assert!(Model::from_bytes(&MODEL[..length]).is_err(), "{length} bytes");
    }
}

#[test]
fn a_section_that_is_cut_or_from_a_model_with_other_units_is_named() {
    let bundled = Sections::bundled();
    let other = bundled.with_units(&(0..bundled.table().len()).chain([0]).collect::<Vec<_>>());
    for (index, tag) in TAGS.into_iter().enumerate() {
        let own = &bundled.0[index];
        for bytes in [&other.0[index][..], &own[..own.len() - 4], &own[..own.len() / 2], &[]] {
            let mut mixed = bundled.clone();
            mixed.0[index] = bytes.to_vec();
            let error = mixed.load().unwrap_err();
            assert!(matches!(error, ModelError::Section { tag: found, .. } if found == tag), "{tag}: {error}");
        }
    }
}

#[test]
fn a_table_without_a_phone_is_refused() {
    let table: Vec<_> = Sections::bundled().table().iter().map(|line| line.replace("ZH ZH", "ZZ ZH")).collect();
    assert!(Sections::bundled().with_table(&table).load().unwrap_err().to_string().contains("lacks ZH"));
}

#[test]
fn the_order_of_the_units_changes_nothing() {
    let bundled = Sections::bundled();
    let mut order: Vec<usize> = (0..bundled.table().len()).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut order);
    assert_eq!(assessments(&bundled.with_units(&order).engine()), assessments(&Engine::new()));
}

#[test]
fn a_model_may_have_units_that_are_no_english_phone() {
    let bundled = Sections::bundled();
    let (count, mut table) = (bundled.table().len(), bundled.table());
    let like = table.iter().position(|line| line.starts_with("ZH ")).unwrap();
    table.push("FOREIGN ZH other ʐ".into());
    let wider = bundled.with_units(&(0..count).chain([like]).collect::<Vec<_>>()).with_table(&table);
    assert_eq!(assessments(&wider.engine()), assessments(&Engine::new()));
}

#[test]
fn two_models_work_side_by_side_and_are_never_mixed() {
    let swap = |line: &String| match line.as_str() {
        "T_H T us tʰ" => "K_H K us kʰ".to_owned(),
        "K_H K us kʰ" => "T_H T us tʰ".to_owned(),
        _ => line.clone(),
    };
    let table: Vec<_> = Sections::bundled().table().iter().map(swap).collect();
    let (usual, swapped) = (Engine::new(), Sections::bundled().with_table(&table).engine());
    let (two, options) = (word("two"), Options::default());
    let [ours, theirs] = [&usual, &swapped].map(|engine| engine.prepare(&two.prompt, &[]).unwrap());
    let heard = |engine: &Engine, target| engine.assess(target, &two.audio, &options).unwrap().sounds.remove(0).heard;
    assert_eq!([heard(&usual, &ours), heard(&swapped, &theirs), heard(&usual, &ours)], [None, Some("K".into()), None]);

    let mut attempt = usual.listen(RATE).unwrap();
    attempt.push(two.audio.samples());
    assert_eq!(swapped.finish(&mut attempt, &theirs, &options).unwrap_err().code(), "other-model");
    assert_eq!(usual.assess(&theirs, &two.audio, &options).unwrap_err().code(), "other-model");
    assert_eq!(usual.mark(&theirs, &two.audio, &options).unwrap_err().code(), "other-model");
    // The same file is the same model, however it was loaded.
    assert!(Sections::bundled().engine().finish(&mut attempt, &ours, &options).is_ok());
}

#[test]
#[allow(deprecated)]
fn the_released_constants_hold_their_sections() {
    let released = [allomark_model::NETWORK, allomark_model::PATTERNS, allomark_model::SCORING];
    assert!(Sections::bundled().0[1..] == released);
}
