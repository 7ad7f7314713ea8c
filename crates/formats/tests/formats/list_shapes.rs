//! Word lists in the shapes that teachers give them.

use allomark_formats::lesson::resolve;
use allomark_formats::lists::{LeftOut, Shape, WordList, WordRow, read_words_as};
use allomark_phonetics::{Accent, Dictionary};

pub fn dictionary() -> Dictionary {
    Dictionary::from_bytes(allomark_dictionary::BYTES).unwrap()
}

pub fn english(list: impl AsRef<[u8]>, answers: &[Shape]) -> WordList {
    let list = list.as_ref();
    read_words_as(list, Some(&dictionary()), answers)
        .unwrap_or_else(|cause| panic!("{:?}: {cause}", String::from_utf8_lossy(list)))
}

/// `title # word <phones> {note} @lesson | word`
pub fn shown(list: &WordList) -> String {
    let part = |before: &str, value: &Option<String>, after: &str| {
        value.iter().map(|value| format!("{before}{value}{after}")).collect::<String>()
    };
    let row = |row: &WordRow| {
        [row.text.clone(), part(" <", &row.phones, ">"), part(" {", &row.note, "}"), part(" @", &row.lesson, "")]
            .concat()
    };
    part("", &list.title, " # ") + &list.rows.iter().map(row).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    let fault = |(list, expected): &(&str, &str)| {
        let found = shown(&english(list, &[]));
        (found != *expected).then(|| format!("{list:?}\n   is {found}\n  not {expected}"))
    };
    let faults: Vec<String> = cases.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

/// Each list has its lines whole.
#[track_caller]
fn check_unchanged(lists: &[&str]) {
    let lines: Vec<String> = lists.iter().map(|list| list.lines().collect::<Vec<_>>().join(" | ")).collect();
    check(&lists.iter().copied().zip(lines.iter().map(String::as_str)).collect::<Vec<_>>());
}

#[test]
fn the_sample_lists_give_their_words_and_phones() {
    #[derive(serde::Deserialize)]
    struct Case {
        content: String,
        words: Vec<String>,
        /// Of the first word, without stress.
        phones: Option<String>,
    }
    let cases: Vec<Case> = serde_json::from_str(include_str!("../samples/lists.json")).unwrap();
    assert!(cases.len() >= 17);
    for Case { content, words, phones } in cases {
        let entries = resolve(&english(&content, &[]).rows, &dictionary(), Accent::Us, "en").entries;
        let found = entries.iter().map(|entry| entry.word.text.trim_end_matches(['.', '?']).to_lowercase());
        assert_eq!(found.collect::<Vec<_>>(), words, "{content:?}");
        let first = entries[0].word.phones.replace(['0', '1', '2'], "");
        assert!(phones.is_none_or(|phones| phones == first), "{content:?} gives {first}");
    }
}

#[test]
fn bullets_letters_and_numbers_are_not_said() {
    let lists = [
        "•\tship\n•\tsheep\n•\tthin\n",
        "o\tship\no\tsheep\no\tthin\n",
        "o ship\no sheep\no thin",
        "\u{F0B7}\tship\n\to\tsheep\n\t\t§\tthin",
        "Ø\tship\nØ\tsheep\nØ\tthin",
        "v\tship\nv\tsheep\nv\tthin",
        "1. **ship**\n2. **sheep**\n3. **thin**",
        "-ship\n-sheep\n-thin",
        "* ship\n  * sheep\n- [ ] thin",
        "a) ship\nb) sheep\nc) thin\n",
        "a.\tship\nb.\tsheep\nc.\tthin\n",
        "A. ship\nB. sheep\nC. thin",
        "(a) ship\n(b) sheep\n(c) thin",
        "iv.\tship\nv.\tsheep\nvi.\tthin",
        "i) ship\nii) sheep\niii) thin",
        "1.\tship\na.\tsheep\n2.\tthin",
        "1 ship\n2 sheep\n3 thin\n",
        "21 ship\n22 sheep\n23 thin\n",
        "01\tship\n02\tsheep\n03\tthin\n04",
        "1 - ship\n2 - sheep\n3 - thin",
        "1.ship\n2.sheep\n3.thin",
        "1.1 ship\n1.2 sheep\n1.3 thin",
        "1、ship\n2、sheep\n③thin",
        "1,ship\n2,sheep\n3,thin",
        "1. ship 2. sheep 3. thin",
        "a) ship   b) sheep   c) thin",
        "1. ship\t2. sheep\n3. thin",
        "ship • sheep • thin",
        "ship,\nsheep;\n-----\n\tthin",
    ];
    check(&lists.map(|list| (list, "ship | sheep | thin")));
    check_unchanged(&[
        "3 ships\n12 sheep\n1 boat",
        "1 ship\n2 boats\n3 cars",
        "1 o'clock\n2 o'clock\n3 o'clock",
        "1.5 litres\n2.5 miles",
        "a ship\na sheep\nI think",
        "13\n30\n14",
        "1,000\n2,500\n10:30\n3-5\n-5",
        "J. Smith\nship",
        "a\nb\no\nv",
    ]);
}

#[test]
fn what_stands_beside_a_word_is_its_note() {
    check(&[
        ("borrow (v)\nship n.\nthin (adj.)\n", "borrow {v} | ship {n.} | thin {adj.}"),
        (
            "about prep., adv. A1\nlight n/adj\nlook after phr v",
            "about {prep., adv.; A1} | light {n/adj} | look after {phr v}",
        ),
        ("ship [noun]\nsheep, n.\nthin - adj\nrice [U]", "ship {noun} | sheep {n.} | thin {adj} | rice {U}"),
        ("ship, noun\nthin, adjective", "ship {noun} | thin {adjective}"),
        ("ship\tnoun\tbarco\nthin\tadj\tdelgado", "ship {noun; barco} | thin {adj; delgado}"),
        ("(to) borrow\ngo (went, gone)\nship(n)", "borrow {to} | go {went, gone} | ship {n}"),
        ("borrow (v) to take for a time\nship n. a boat", "borrow {v; to take for a time} | ship {n.; a boat}"),
        (
            "ship - a big boat\nsheep - a farm animal\nthin - not thick\n",
            "ship {a big boat} | sheep {a farm animal} | thin {not thick}",
        ),
        ("ship – boat\nbig—large\nthin: slim", "ship {boat} | big {large} | thin {slim}"),
        ("Ship: A big boat.\nIce cream: A cold, sweet food.", "Ship {A big boat.} | Ice cream {A cold, sweet food.}"),
        ("ship = barco\nsheep = oveja\nthin = delgado\n", "ship {barco} | sheep {oveja} | thin {delgado}"),
        ("cat=gato\nhouse -> casa\ndog → perro", "cat {gato} | house {casa} | dog {perro}"),
        ("ship-statek\nsheep-owca", "ship {statek} | sheep {owca}"),
        ("ship - barco, nave\nsheep - oveja; borrego", "ship {barco, nave} | sheep {oveja; borrego}"),
        ("ship - barco, sheep - oveja", "ship {barco} | sheep {oveja}"),
        ("ship;Schiff\nsheep;Schaf\nthin;dünn", "ship {Schiff} | sheep {Schaf} | thin {dünn}"),
        ("ship, barco\nsheep, oveja", "ship {barco} | sheep {oveja}"),
        ("ship,\"barco, nave\"\nsheep,oveja", "ship {barco, nave} | sheep {oveja}"),
        ("ship     barco\nsheep    oveja", "ship {barco} | sheep {oveja}"),
        (
            "How are you? - ¿Cómo estás?\nGood morning - Buenos días",
            "How are you? {¿Cómo estás?} | Good morning {Buenos días}",
        ),
        (
            "apple n. 苹果\nship船，舰\nsheep овца\n羊 sheep",
            "apple {n.; 苹果} | ship {船，舰} | sheep {овца} | sheep {羊}",
        ),
        ("oveja = sheep\nmanzana = apple\nbarco = ship", "sheep {oveja} | apple {manzana} | ship {barco}"),
        ("casa = house\ngato = cat\nluna = moon", "house {casa} | cat {gato} | moon {luna}"),
        ("house\tcasa\ncat\tgato", "house {casa} | cat {gato}"),
        ("bed\tBett\nhouse\tHaus", "bed {Bett} | house {Haus}"),
        ("1.\u{A0}ship\u{A0}-\u{A0}a\u{A0}boat", "ship {a boat}"),
        ("```text\nship = barco\n```\n", "ship {barco}"),
        ("zorblax - a kind of monster", "zorblax {a kind of monster}"),
        ("корабль\tship\nовца\tsheep", "ship {корабль} | sheep {овца}"),
        (
            "ship\tstatek\tthin\tcienki\nsheep\towca\tbig\tduży",
            "ship {statek} | thin {cienki} | sheep {owca} | big {duży}",
        ),
        ("go, went, gone - ir", "go {ir} | went {ir} | gone {ir}"),
        ("A: How are you?\nB: Fine, thanks.", "How are you? {A} | Fine, thanks. {B}"),
    ]);
    check_unchanged(&[
        "well-known\nself-control\nT-shirt",
        "rock n roll\nplan B\nvitamin C\nproper noun",
        "My sister (who is ten) reads.\nWait for me - I am late!\nIt starts at 10:30.",
        "Yes, please\nNo, thanks\nGood morning, Anna\nsorry, I'm late",
        "2 + 2 = 4\ncolo(u)r",
    ]);
}

#[test]
fn a_transcription_beside_a_word_is_its_phones() {
    check(&[
        ("wind /waɪnd/\nsheep [ʃiːp]\n", "wind </waɪnd/> | sheep <[ʃiːp]>"),
        ("pen /pen/\nship ʃɪp\nthin (θɪn)\nsheep/ʃiːp/", "pen </pen/> | ship <ʃɪp> | thin <θɪn> | sheep </ʃiːp/>"),
        ("/ʃɪp/ ship\nsheep SH IY1 P", "ship </ʃɪp/> | sheep <SH IY1 P>"),
        (
            "borrow /ˈbɒrəʊ/ (v) - to take\nship (n) /ʃɪp/: a boat",
            "borrow </ˈbɒrəʊ/> {v; to take} | ship </ʃɪp/> {n; a boat}",
        ),
        ("ship - /ʃɪp/ - barco\nsheep - /ʃiːp/ oveja", "ship </ʃɪp/> {barco} | sheep </ʃiːp/> {oveja}"),
        ("either /ˈaɪðə/, /ˈiːðə/", "either </ˈaɪðə/; /ˈiːðə/>"),
        ("car UK /kɑː/ US /kɑːr/", "car <UK /kɑː/ US /kɑːr/>"),
        ("apple [ˈæpl] n. 苹果", "apple <[ˈæpl]> {n.; 苹果}"),
        ("ship /ʃɪp/ sheep /ʃiːp/\nbad /bæd/ / bed /bed/", "ship </ʃɪp/> | sheep </ʃiːp/> | bad </bæd/> | bed </bed/>"),
        ("ship, /ʃɪp/, a big grey boat at sea", "ship </ʃɪp/> {a big grey boat at sea}"),
        ("knife /nife/\nenough [ih-NUF]", "knife {/nife/} | enough {ih-NUF}"),
        (
            "Word,Pronunciation\nknife,nife\nenough,ih-NUF\nship,シップ\nthin,θɪn\npen,/pen/",
            "knife {nife} | enough {ih-NUF} | ship {シップ} | thin <θɪn> | pen </pen/>",
        ),
        ("text,phones\nknife,nife\npen,pen\nblorp,blorp", "knife {nife} | pen <pen> | blorp <blorp>"),
    ]);
}

#[test]
fn ankis_exports_are_read_as_their_cards_show() {
    check(&[
        (
            "#separator:tab\n#html:true\n<b>ship</b>\tbarco\nsheep [sound:sheep.mp3]\toveja\nthin\tdelgado\n",
            "ship {barco} | sheep {oveja} | thin {delgado}",
        ),
        (
            "#separator:tab\n#html:true\n#guid column:1\n#notetype column:2\n#deck column:3\n#tags column:6\n\
             \"a#1\"\tBasic\tEnglish::Sea\tship<br>/ʃɪp/\t\"<img src=\"\"a.jpg\"\">barco\"\tnoun\n\
             b2\tCloze\tEnglish::Farm\tA {{c1::sheep::animal}}&nbsp;isn&#x27;t&nbsp;big.\t\t",
            "ship </ʃɪp/> {barco} @Sea | A sheep isn't big. @Farm",
        ),
        ("#separator:Semicolon\n#html:false\n#columns:Meaning;Word\nless < more;big", "big {less < more}"),
        ("#separator:comma\n#columns:Front,Back\nmanzana,apple\noveja,sheep", "apple {manzana} | sheep {oveja}"),
        ("<div>big</div>\tlarge\nsm<i>all</i>[sound:a b.mp3]\tlittle", "big {large} | small {little}"),
    ]);
}

#[test]
fn the_usual_headers_are_known() {
    let lists = [
        "No.,Vocabulary,Meaning\n1,ship,barco\n2,sheep,oveja\n",
        "#\tNew words\tMeaning in Spanish\n1\tship\tbarco\n2\tsheep\toveja",
        "English;Spanish\nship;barco\nsheep;oveja",
        "Español,Inglés\nbarco,ship\noveja,sheep",
        "Term,Definition\nship,barco\nsheep,oveja",
        "Front\tBack\nship\tbarco\nsheep\toveja",
        "Word/Phrase,English definition,Level\nship,barco,A1\nsheep,oveja,A2",
        "序号,单词,释义\n1,ship,barco\n2,sheep,oveja",
        "Lexis,Translation\nship,barco\nsheep,oveja",
        "Word,Meaning,Word,Meaning\nship,barco,sheep,oveja",
        "Word - Meaning\nship - barco\nsheep - oveja",
        "| Word | Meaning |\n|---|---|\n| ship | barco |\n| sheep | oveja |",
        "Vocabulary\n1. ship = barco\n2. sheep = oveja",
        "Words:\nship = barco\nsheep = oveja",
    ];
    check(&lists.map(|list| (list, "ship {barco} | sheep {oveja}")));
    check(&[
        ("Word,Part of speech,Meaning,Example sentence\nship,n,barco,A ship sails.", "ship {n; barco; A ship sails.}"),
        ("Word 1,Word 2\nship,sheep", "ship | sheep"),
        ("text\nship\nYes, please", "ship | Yes, please"),
        ("Word\nShip\nSheep", "Ship | Sheep"),
        ("word, world, work", "word | world | work"),
        ("word\tpalabra\nworld\tmundo\nsheep\toveja", "word {palabra} | world {mundo} | sheep {oveja}"),
        ("word\tbook\tpen\ncat\tdog\tcow", "word | book | pen | cat | dog | cow"),
    ]);
    check_unchanged(&[
        "word\nworld\nwork",
        "Word\nWorld\nWork",
        "words\nbooks\npens",
        "text\nnext",
        "English\nFrench\nSpanish",
    ]);
}

#[test]
fn pairs_and_grids_give_every_word() {
    let lists = [
        "ship/sheep\nthin / tin\n",
        "ship vs sheep\nthin vs. tin",
        "ship - sheep\nthin – tin",
        "ship-sheep\nthin-tin",
        "ship sheep\nthin tin",
        "ship\tsheep\nthin\ttin",
        "ship\t-\tsheep\nthin\tvs\ttin",
        "ship, sheep\nthin, tin",
        "ship,sheep\nthin,tin",
        "1. ship / sheep\n2. thin / tin",
        "ship/sheep, thin/tin",
        "ship/sheep/thin/tin",
        "ship\tsheep\tthin\ntin",
        "ship; sheep; thin; tin.",
        "ship | sheep | thin | tin",
        "ship   sheep   thin\ntin",
        "text\nship/sheep\nthin/tin",
    ];
    check(&lists.map(|list| (list, "ship | sheep | thin | tin")));
    check(&[
        ("cat\tdog\tcow\nred\tblu\tice cream\n\tbig\tsmall", "cat | dog | cow | red | blu | ice cream | big | small"),
        ("cat,dog,cow\nred,blue,green", "cat | dog | cow | red | blue | green"),
        (
            "cat dog cow pig hen\nred blue green pink grey",
            "cat | dog | cow | pig | hen | red | blue | green | pink | grey",
        ),
        ("go - went - gone\nsee - saw - seen", "go | went | gone | see | saw | seen"),
        ("It's a ship. / It's a sheep.", "It's a ship. | It's a sheep."),
        ("ship (n) / sheep (n)", "ship {n} | sheep {n}"),
    ]);
    check_unchanged(&[
        "and/or\n1/2\n24/7\nkm/h\nhe/she is tall",
        "ice cream\nhot dog\npost office",
        "three thin thieves\nsix sick sheep",
    ]);
}

#[test]
fn no_word_of_a_long_line_is_lost() {
    let dictionary = dictionary();
    let words = dictionary
        .headwords(Default::default())
        .filter(|word| word.len() > 3 && word.bytes().all(|c| c.is_ascii_lowercase()));
    let words: Vec<&str> = ["word", "note", "a", "n"].into_iter().chain(words.step_by(97)).take(700).collect();
    for separator in [", ", ",", "\t", "; ", " ", " / ", " | "] {
        let list = english(words.join(separator), &[]);
        let found = list.rows.iter().map(|row| &*row.text);
        assert!(found.eq(words.iter().copied()), "{separator:?} gives {:.200}", shown(&list));
    }
}

#[test]
fn a_paragraph_is_cut_where_its_sentences_end() {
    check(&[
        (
            "When it rains, we stay at home. My sister reads, and I cook. Do you like soup?\n",
            "When it rains, we stay at home. | My sister reads, and I cook. | Do you like soup?",
        ),
        (
            "Dr. Smith met J. K. Rowling at 5 p.m. on St. Mark's day. It cost $2.50! So did I. We left at 6 p.m. They stayed.",
            "Dr. Smith met J. K. Rowling at 5 p.m. on St. Mark's day. | It cost $2.50! | So did I. | We left at 6 p.m. | They stayed.",
        ),
        (
            "\"Are you there?\" she asked. \"Yes.\" He came in.",
            "\"Are you there?\" she asked. | \"Yes.\" | He came in.",
        ),
        (
            "We went to the sea last summer and we\nswam every day. It was warm, and so\nwere we.",
            "We went to the sea last summer and we swam every day. | It was warm, and so were we.",
        ),
        (
            "I like apples, pears, and plums.  She has one wish: a dog - a big one.",
            "I like apples, pears, and plums. | She has one wish: a dog - a big one.",
        ),
        (
            "Red, green, blue, and pink are colours. Two, three, four, five are numbers.",
            "Red, green, blue, and pink are colours. | Two, three, four, five are numbers.",
        ),
        ("“Hello,” said Tom. “Come in.”", "“Hello,” said Tom. | “Come in.”"),
        ("\"Hello,\" said Tom.\n\"Hi\", said Ann.", "\"Hello,\" said Tom. | \"Hi\", said Ann."),
        ("When it rains,we stay in. Do you?", "When it rains,we stay in. | Do you?"),
        ("it rains. we stay in.", "it rains. | we stay in."),
        ("My Day\n\nI get up. I eat.\n\nThen I go.", "My Day # I get up. | I eat. | Then I go."),
        ("text\nIt rains. We stay in.", "It rains. We stay in."),
    ]);
    check_unchanged(&[
        "I would like a cup of tea\nShe sells sea shells by the sea shore.",
        "When it rains, we stay in.\nIf not, we go out.",
    ]);
}

#[test]
fn headings_become_the_title_and_lessons() {
    check(&[
        ("Unit 3: At sea\nship\nboat", "Unit 3: At sea # ship | boat"),
        ("Animals\n• cat\n• dog", "Animals # cat | dog"),
        ("My spelling words\ncat\ndog", "My spelling words # cat | dog"),
        ("Week 1\n\nAnimals:\ncat\n\nColours:\nred", "Week 1 # cat @Animals | red @Colours"),
        ("# Animals\ncat, dog, cow\n# Verbs\ngo - ir", "cat @Animals | dog @Animals | cow @Animals | go {ir} @Verbs"),
        ("Animals: cat, dog, cow", "cat {Animals} | dog {Animals} | cow {Animals}"),
    ]);
    check_unchanged(&["London\nship\nsheep", "Day 1\nDay 2\nDay 3", "Good morning\nthank you"]);
}

#[test]
fn a_doubt_is_asked_and_each_answer_is_followed() {
    let cases = [
        ("word\nship", Shape::Header, "ship"),
        ("Words\nship", Shape::NoHeader, "Words | ship"),
        ("Unit 3\nship", Shape::NoHeadings, "Unit 3 | ship"),
        ("1 ship\n2 sheep", Shape::NumbersSaid, "1 ship | 2 sheep"),
        ("Tom, come here", Shape::WholeLines, "Tom, come here"),
        ("big\tlarge\nsmall\tlittle", Shape::FirstWords, "big {large} | small {little}"),
        ("big - large\nsmall - little", Shape::SecondWords, "large {big} | little {small}"),
        ("big - small\nhot - cold", Shape::AllWords, "big | small | hot | cold"),
        ("yes/no", Shape::PairsWhole, "yes/no"),
        ("It rains. We stay in.", Shape::Paragraphs, "It rains. We stay in."),
        ("cat dog cow", Shape::SingleWords, "cat | dog | cow"),
    ];
    for (list, answer, expected) in cases {
        let asked = english(list, &[]).questions;
        assert!(
            asked.iter().any(|question| question.shapes.contains(&answer) && question.chosen != answer),
            "{list:?}: {asked:?}"
        );
        let answered = english(list, &[answer]);
        assert_eq!(shown(&answered), expected);
        assert!(answered.questions.iter().any(|question| question.chosen == answer), "{list:?}");
        assert_eq!(serde_json::to_value(answer).unwrap(), answer.name());
    }
    for plain in [
        "ship\nice cream",
        "• ship\n• sheep",
        "ship - a big boat",
        "ship\t船\nsheep\t羊",
        "text,note\nship,short",
        "I am here.\nAre you?",
    ] {
        assert_eq!(english(plain, &[]).questions, [], "{plain:?}");
    }
}

#[test]
fn what_is_not_used_is_named() {
    let list = english("Week 3\nClass 7b\nWord,Seen by,Meaning\nship,Anna,barco", &[]);
    assert_eq!(list.left_out, [LeftOut::Line("Class 7b".into()), LeftOut::Column("Seen by".into())]);
}

#[test]
fn a_list_in_another_language_keeps_its_script_and_labels() {
    let other = |list: &str| shown(&read_words_as(list.as_bytes(), None, &[]).unwrap());
    assert_eq!(other("1. kot\tk ɔ t\n2. szum\tʂ u m"), "kot <k ɔ t> | szum <ʂ u m>");
    assert_eq!(other("Tシャツ - T-shirt\nдом (m) - house"), "Tシャツ {T-shirt} | дом {m; house}");
    assert_eq!(other("Word,Pronunciation\nkot,kot"), "kot <kot>");
}
