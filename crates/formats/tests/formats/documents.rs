//! Workbooks and documents. The samples were made by python-docx, openpyxl and odfpy.

use allomark_formats::lesson::resolve;
use allomark_formats::lists::{LeftOut, read_words};
use allomark_phonetics::Accent;

use crate::list_shapes::{dictionary, english, shown};
use crate::zip::{claim_size, zip};

pub const DOCX: &[u8] = include_bytes!("../samples/words.docx");
pub const ODS: &[u8] = include_bytes!("../samples/words.ods");
const ODT: &[u8] = include_bytes!("../samples/words.odt");
const XLSX: &[u8] = include_bytes!("../samples/words.xlsx");

fn docx(body: &str) -> Vec<u8> {
    zip(&[("word/document.xml", format!("<w:document><w:body>{body}</w:body></w:document>").as_bytes())])
}

fn ods(rows: &str) -> Vec<u8> {
    zip(&[("content.xml", format!("<o:spreadsheet><t:table>{rows}</t:table></o:spreadsheet>").as_bytes())])
}

#[test]
fn every_sheet_of_a_workbook_is_read() {
    for file in [XLSX, ODS] {
        let mut list = english(file, &[]);
        assert_eq!(
            shown(&list),
            "ship {barco} @Animals | sheep {oveja} @Animals | thin @Pairs | tin @Pairs | bad @Pairs | bed @Pairs | very | May 5"
        );
        assert_eq!(list.rows.iter().map(|row| row.row).collect::<Vec<_>>(), [2, 4, 1, 1, 2, 2, 1, 2]);
        assert_eq!(list.left_out, [LeftOut::HiddenSheet("Answers".into())]);
        list.rows[2].text.clear();
        let problems = resolve(&list.rows, &dictionary(), Accent::Us, "en").problems;
        assert_eq!(problems[0].to_string(), "sheet \"Pairs\", row 1: there is no word");
    }
}

#[test]
fn a_documents_lists_tables_and_paragraphs_are_read_under_their_headings() {
    assert_eq!(
        shown(&english(DOCX, &[])),
        "Week 3 # ship {n; barco} @Sounds | sheep </ʃiːp/> @Sounds | thin @Sounds | tea & cake {a snack} @Table | \
         borrow {v; take for a time} @Table | cat @Grid | dog @Grid | cow @Grid | red @Grid | blue @Grid | green @Grid | \
         Mr. Brown is here. @Reading | Is he late? @Reading"
    );
    assert_eq!(shown(&english(ODT, &[])), "Week 3 # ship {barco} | sheep {oveja}");
}

#[test]
fn only_what_word_shows_is_read() {
    let run = |text: &str| format!("<w:r><w:t>{text}</w:t></w:r>");
    let paragraphs = [
        format!(
            "<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>{}<w:del>{}</w:del><w:ins>{}</w:ins>",
            run("sh"),
            run("o"),
            run("ip")
        ),
        format!(
            "<w:r><w:instrText>HYPERLINK</w:instrText></w:r>{}<w:r><w:noBreakHyphen/></w:r>{}",
            run("e"),
            run("mail")
        ),
        format!("{}<w:r><w:br/></w:r>{}", run("caf&#233;"), run("thin")),
        format!("<mc:Choice><w:p>{}</w:p></mc:Choice><mc:Fallback><w:p>{}</w:p></mc:Fallback>", run("box"), run("box")),
    ];
    let file = docx(&paragraphs.map(|inside| format!("<w:p>{inside}</w:p>")).concat());
    assert_eq!(shown(&english(&file, &[])), "ship | e-mail | café | thin | box");
}

#[test]
fn bombs_and_damage_are_named() {
    let cell = |repeats: &str, text: &str| {
        format!("<t:table-cell t:number-columns-repeated='{repeats}'><p>{text}</p></t:table-cell>")
    };
    let row = |repeats: &str, cells: String| {
        ods(&format!("<t:table-row t:number-rows-repeated='{repeats}'>{cells}</t:table-row>"))
    };
    let mut huge = docx("");
    claim_size(&mut huge, 4_000_000_000);
    let mut understated = docx(&" ".repeat(100_000));
    claim_size(&mut understated, 100);
    let entities = "<!DOCTYPE a [<!ENTITY b 'ship ship'><!ENTITY c '&b;&b;'>]><w:p><w:t>&c;</w:t></w:p>";
    let cases = [
        (huge, "over the limit of 64 MiB"),
        (understated, "does not match its checksum"),
        (row("4000000000", cell("1", "a")), "over the limit of 20000 words"),
        (row("1", cell("4000000000", "a")), "over the limit of 500000 cells"),
        (row("30000", cell("10", &"a".repeat(10_000))), "over the limit of 64 MiB"),
        (row("4000000000", cell("4000000000", "")), "no words"),
        (ods(&"</t:table><t:table>".repeat(500)), "over the limit of 500 sheets"),
        (docx(&"<w:tbl>".repeat(2000)), "nested too deeply"),
        (docx("<w:p><w:t>ship</w:p>"), "the document is damaged"),
        (zip(&[("word/document.xml", b"<w:p><w:t>ship")]), "cut off"),
        (zip(&[("word/document.xml", entities.as_bytes())]), "no words"),
        (zip(&[("collection.anki2", b"")]), "an Anki deck"),
    ];
    for (file, cause) in cases {
        let message = read_words(&file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}
