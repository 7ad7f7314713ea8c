//! What holds of any list, on seeded random ones.

use allomark_formats::limits::{PACK_WORDS, TRANSCRIPT_BYTES};
use allomark_formats::lists::{Shape, read_words, read_words_as};

use crate::list_shapes::{dictionary, english, shown};
use crate::signal::Random;

const WORDS: [&str; 10] =
    ["ship", "sheep", "ice cream", "don't", "well-known", "thin", "borrow", "cake", "river", "look after"];

fn pick<'a>(random: &mut Random, from: &[&'a str]) -> &'a str {
    from[random.below(from.len())]
}

#[test]
fn words_come_back_from_any_dress() {
    let mut random = Random(11);
    for _ in 0..1500 {
        let marker =
            pick(&mut random, &["", "• ", "•\t", "o\t", "- ", "N. ", "N)\t", "N ", "N\t", "L) ", "L.\t", "(L) "]);
        let remark = pick(&mut random, &["", " (n)", " adj.", " /ʃɪp/", " [ʃɪp] v.", " (informal)"]);
        let gloss = pick(
            &mut random,
            &["", " - a thing of some kind", " = rzeczownik", ": a thing, of a kind", "\tвещь", " 东西"],
        );
        let end = pick(&mut random, &["\n", "\r\n", "\n\n", " \n"]);
        let words: Vec<&str> = (0..3 + random.below(6)).map(|_| pick(&mut random, &WORDS)).collect();
        let line = |(nth, word): (usize, &&str)| {
            let marker = marker.replace('N', &(nth + 1).to_string()).replace('L', &"abcdefghi"[nth..=nth]);
            format!("{marker}{word}{remark}{gloss}{end}")
        };
        let text: String = words.iter().enumerate().map(line).collect();
        let rows = english(&text, &[]).rows;
        assert_eq!(rows.iter().map(|row| &*row.text).collect::<Vec<_>>(), words, "{text:?}");
        assert!(rows.iter().all(|row| row.phones.is_some() == remark.contains('ʃ')), "{text:?}");
        let has_note = !gloss.is_empty() || !["", " /ʃɪp/"].contains(&remark);
        assert!(rows.iter().all(|row| row.note.is_some() == has_note), "{text:?}");
    }
}

#[test]
fn no_word_is_lost_in_silence_whatever_stands_between() {
    let between = [
        "\n",
        "\n",
        "\n",
        "\n\n",
        "\t",
        " ",
        "   ",
        ",",
        ", ",
        ";",
        "/",
        " / ",
        " - ",
        "-",
        "=",
        ": ",
        ". ",
        "? ",
        " (",
        ") ",
        "[",
        "]",
        "\"",
        "|",
        "\n1. ",
        "\n• ",
        "\n2 ",
        " n. ",
        " /ʃɪp/ ",
        "猫",
        "\u{A0}",
        "\u{3000}",
        "—",
        "\nUnit 2\n",
        "\n# ",
        " vs ",
        "’",
    ];
    let (dictionary, mut random) = (dictionary(), Random(12));
    for round in 0..6000 {
        let words: Vec<&str> =
            ["ship", "Sheep", "cake", "River", "oveja", "thin", "borrow", "Lamp"][..1 + random.below(8)].to_vec();
        let gap = |random: &mut Random| (0..1 + random.below(2)).map(|_| pick(random, &between)).collect::<String>();
        let text: String = words.iter().map(|word| gap(&mut random) + word).collect();
        let answer = Shape::ALL[random.below(Shape::ALL.len())];
        let list = match read_words_as(text.as_bytes(), (round % 4 > 0).then_some(&dictionary), &[answer]) {
            Ok(list) => list,
            Err(cause) if cause.code() == "list-without-words" && (text.contains('#') || text.contains("Unit")) => {
                continue;
            }
            Err(cause) => panic!("{text:?}: {cause}"),
        };
        let told = format!("{} {:?}", shown(&list), list.left_out);
        assert!(words.iter().all(|word| told.contains(word)), "{text:?} as {answer:?} gave {told}");
    }
}

#[test]
fn a_list_past_a_limit_is_refused_by_name() {
    let sentence = "It rains. ".repeat(100);
    let cases = [
        ("ship ".repeat(TRANSCRIPT_BYTES / 4), "a line or cell of the list is over the limit of 1 MiB"),
        ("ship, ".repeat(PACK_WORDS + 1), "over the limit of 20000 words"),
        (format!("{sentence}\n").repeat(300), "over the limit of 20000 words"),
        (format!("{sentence}\n").repeat(5000), "the list's words is over the limit of 4 MiB"),
        (format!("{}\n", "a\t".repeat(1000)).repeat(600), "over the limit of 500000 cells"),
    ];
    for (list, cause) in cases {
        let message = read_words(list.as_bytes()).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}
