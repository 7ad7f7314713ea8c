//! Lists as people type them and spreadsheets save them.

use allomark_formats::limits::PACK_WORDS;
use allomark_formats::lists::{LeftOut, read_batch, read_words};
use allomark_formats::read_text;
use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use crate::zip::{claim_size, workbook, zip};

const CLEAN: &str = "text,phones,lesson,note\nship,,Short i,\"Short, as in it's\"\nthink,θɪŋk,,\ncafé,,Loans,\n";

/// Each row as "text|phones|lesson|note".
fn cells(list: impl AsRef<[u8]>) -> Vec<String> {
    let rows = read_words(list.as_ref()).unwrap_or_else(|cause| panic!("{cause}")).rows;
    rows.into_iter()
        .map(|row| [Some(row.text), row.phones, row.lesson, row.note].map(Option::unwrap_or_default).join("|"))
        .collect()
}

#[test]
fn untidy_tables_read_like_the_clean_one() {
    let expected = ["ship||Short i|Short, as in it's", "think|θɪŋk||", "café||Loans|"];
    let utf16 =
        |order: fn(u16) -> [u8; 2], mark: &str| format!("{mark}{CLEAN}").encode_utf16().flat_map(order).collect();
    let lists: [Vec<u8>; 12] = [
        CLEAN.into(),
        format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n")).into(),
        CLEAN.replace('\n', "\r").into(),
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, ""),
        CLEAN.replace('\'', "’").replace('é', "e\u{301}").replace("Short i", "Short\u{A0} i").into(),
        format!("Week 3,,,\n,,,\n{CLEAN},,,\n\n").into(),
        "sep=;\nText;Phones;Lesson;Note\nship;;Short i;Short, as in it's\nthink;θɪŋk\ncafé;;Loans".into(),
        "No.\tNOTES\tTopic\tWord:\tPhones (IPA)\n1\tShort, as in it's\tShort i\tship\n2\t\t\tthink\tθɪŋk\n3\t\tLoans\tcafé\n4".into(),
        "text, phones, lesson, note\n ship , , Short i, \"Short, as in it's\" \nthink, θɪŋk\ncafé,, Loans".into(),
        "text,phones,lesson,note\nship,,Short i,Short, as in it's\nthink,θɪŋk\ntext,phones,lesson,note\ncafé,,Loans".into(),
        "text|phones|lesson|note\nship||Short i|Short, as in it's\nthink|θɪŋk\ncafé||Loans".into(),
    ];
    for list in lists {
        assert_eq!(cells(&list), expected, "{:?}", String::from_utf8_lossy(&list));
    }
}

#[test]
fn code_pages_are_told_apart() {
    let cases: [(&[u8], &str); 7] = [
        (b"\xCA\x83\xC9\xAAp \xCE\xB8\ncaf\xE9", "ʃɪp θ\ncafé"),
        (b"caf\xE9\nna\xEFve\nit\x92s", "café\nnaïve\nit’s"),
        (b"caf\x8E\nna\x95ve", "café\nnaïve"),
        (b"caf\x82\nna\x8Bve", "café\nnaïve"),
        (b"ship,\xEA\xEE\xF0\xE0\xE1\xEB\xFC\nsheep,\xEE\xE2\xF6\xE0", "ship,корабль\nsheep,овца"),
        (
            b"ship,\x91D\x82\xC9\x8F\xE6\x82\xE8\x82\xDC\x82\xB7\nsheep,\x97r\x82\xAA\x82\xA2\x82\xDC\x82\xB7",
            "ship,船に乗ります\nsheep,羊がいます",
        ),
        (b"\xFF\xFE\0\0\xE9\0\0\0", "é"),
    ];
    for (bytes, text) in cases {
        assert_eq!(read_text(bytes).unwrap(), text);
    }
}

#[test]
fn a_few_chinese_japanese_or_korean_words_are_enough() {
    let cases = [
        (GBK, &["船", "羊", "猫", "苹果", "学生", "绵羊", "借入，借用", "薄的", "你好吗？", "图书馆", "n.老师"][..]),
        (SHIFT_JIS, &["船", "羊", "猫", "りんご", "学生", "ひつじ", "借りる", "薄い", "テーブル", "お元気ですか？"]),
        (EUC_KR, &["사과나무입니다 학생입니다 도서관입니다"]),
        (BIG5, &["蘋果，學生，圖書館，老師，綿羊，你好嗎"]),
        (WINDOWS_1252, &["ça", "où", "été", "“I” said", "it’s", "Übung", "ação", "señor", "Größe", "À", "£5 – 6"]),
        (WINDOWS_1251, &["корабль", "овца", "Яблоко", "тонкий лист"]),
    ];
    for (encoding, words) in cases {
        let lines: Vec<String> = words.iter().map(|word| format!("word,{word}\n")).collect();
        let is_eastern = !encoding.is_single_byte();
        let joined =
            [lines.concat(), lines.concat().replace("word,", "word")].into_iter().take(1 + usize::from(is_eastern));
        for text in joined.chain(lines.iter().filter(|_| encoding != WINDOWS_1251).cloned()) {
            let bytes = encoding.encode(&text).0;
            // "猫" in GBK is also "è" in UTF-8, which must win.
            if str::from_utf8(&bytes).is_err() {
                assert_eq!(read_text(&bytes).unwrap(), text, "{}", encoding.name());
            }
        }
    }
}

#[test]
fn rows_keep_their_spreadsheet_numbers_and_the_title_is_found() {
    let list = read_words(b"Week 3: ships, boats\n\ntext,note\nship,\"two\nlines\"\n\nboat\n,no word").unwrap();
    assert_eq!(list.title.as_deref(), Some("Week 3: ships, boats"));
    assert_eq!(list.rows.iter().map(|row| row.row).collect::<Vec<_>>(), [4, 6, 7]);
}

#[test]
fn a_stray_quote_swallows_nothing() {
    assert_eq!(cells("text,note\nship,\"short\nsheep,a \"long\" one\n"), ["ship|||\"short", "sheep|||a \"long\" one"]);
}

#[test]
fn lists_without_a_header() {
    let cases: [(&str, &[&str]); 11] = [
        ("ship\n\n  ice  cream \n", &["ship|||", "ice cream|||"]),
        ("book\ntext\nword\n", &["book|||", "text|||", "word|||"]),
        ("sentence\nfile\n", &["sentence|||", "file|||"]),
        ("My words\nText\nship\n", &["ship|||"]),
        ("Yes, please\nNo, thanks\nWell, well", &["Yes, please|||", "No, thanks|||", "Well, well|||"]),
        ("ship, sheep, ice cream", &["ship|||", "sheep|||", "ice cream|||"]),
        ("ship,,\nsheep,,\n", &["ship|||", "sheep|||"]),
        ("1. ship\n2) sheep\n13", &["ship|||", "sheep|||", "13|||"]),
        ("ship,SH IH1 P\nsheep\n", &["ship|SH IH1 P||", "sheep|||"]),
        ("1\tship\tstatek\t/ʃɪp/\n2\tsheep\towca\n", &["ship|/ʃɪp/||statek", "sheep|||owca"]),
        ("=1+1\n<b>\n", &["=1+1|||", "<b>|||"]),
    ];
    for (list, expected) in cases {
        assert_eq!(cells(list), expected, "{list:?}");
    }
}

#[test]
fn a_workbook_reads_like_a_table() {
    let text = |cell: &str, text: &str| format!(r#"<c r="{cell}" t="inlineStr"><is><t>{text}</t></is></c>"#);
    let rows = [
        text("B1", "Week 3"),
        text("B3", "Word") + &text("C3", "Note"),
        r#"<c r="B4" t="s"><v>0</v></c>"#.to_owned() + &text("C4", "tea &amp; cake"),
        r#"<c r="B5"><v>13</v></c>"#.into(),
        text("XFD1048576", "far away"),
    ];
    let file = workbook(&rows.map(|cells| format!("<row>{cells}</row>")).concat());
    assert_eq!(cells(&file), ["café|||tea & cake", "13|||"]);
    let list = read_words(&file).unwrap();
    assert_eq!((list.title.as_deref(), list.left_out), (Some("Week 3"), vec![LeftOut::Column("far away".into())]));
}

#[test]
fn batch_lists_are_as_forgiving() {
    let list = "Class 4\r\n\r\n AUDIO ;Group;Text;Phones\r\nZoë’s  1.wav ;a;it’s;\r\n;;;\r\n;b;;S | T\r\n";
    let rows = read_batch(list.as_bytes()).unwrap();
    let found: Vec<_> =
        rows.iter().map(|row| (row.row, &*row.audio, row.text.as_deref(), row.phones.as_deref())).collect();
    assert_eq!(found, [(4, "Zoë’s  1.wav", Some("it's"), None), (6, "", None, Some("S | T"))]);
    for list in ["a.wav\tship\n", "text\nship\n"] {
        assert!(read_batch(list.as_bytes()).unwrap_err().to_string().contains("needs a header"), "{list:?}");
    }
}

#[test]
fn what_is_no_list_is_named() {
    let mut bomb = workbook("");
    claim_size(&mut bomb, 4_000_000_000);
    let mut understated = workbook(&" ".repeat(100_000));
    claim_size(&mut understated, 100);
    let cases: [(Vec<u8>, &str); 9] = [
        (b" \r\n".into(), "empty"),
        (b"text,phones\n".into(), "no words"),
        (b"phones,note\nS IH P,\n".into(), "no column \"text\""),
        (b"%PDF-1.7".into(), "a PDF document"),
        (b"RIFF\x24\x7D\0\0WAVEfmt \x10\0\0\0\x01".into(), "not text"),
        (zip(&[("ppt/presentation.xml", b"")]), "a presentation"),
        (bomb, "over the limit of 64 MiB"),
        (understated, "damaged"),
        ("a\n".repeat(PACK_WORDS + 1).into(), "over the limit of 20000 words"),
    ];
    for (file, cause) in cases {
        let message = read_words(&file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}
