//! Other tools' labels and layouts.

use allomark_core::{Audio, Engine, Mark, Options, Take};
use allomark_formats::audio;
use allomark_formats::marks::{as_english, read};
use allomark_phonetics::Transcription;

use crate::programs::Folder;
use crate::signal::{RATE, Random, mark};

/// A TextGrid with a tenth of a second for each label.
fn grid(tier: &str, labels: &str) -> String {
    let interval =
        |(nth, label): (usize, &str)| format!("{} {} \"{label}\"\n", nth as f64 / 10.0, (nth + 1) as f64 / 10.0);
    let intervals: Vec<String> = labels.split(' ').enumerate().map(interval).collect();
    format!(
        "\"ooTextFile\" \"TextGrid\" 0 99 <exists> 1\n\"IntervalTier\" \"{tier}\" 0 99 {}\n{}",
        intervals.len(),
        intervals.concat()
    )
}

fn marks(tier: &str, labels: &str) -> Vec<Mark> {
    read(grid(tier, labels).as_bytes(), RATE).unwrap()
}

fn spelt(marks: &[Mark]) -> String {
    marks.iter().map(|mark| &*mark.label).collect::<Vec<_>>().join(" ")
}

/// The phones that the engine takes the labels for, on a real voice.
fn understood(tier: &str, labels: &str) -> String {
    thread_local!(static NINE: Audio = {
        let file = "/usr/share/asterisk/sounds/en_US_f_Allison/digits/9.g722";
        audio::read(&Folder::new().run(&format!("ffmpeg -v error -f g722 -i {file} -af apad=pad_dur=0.3 -f wav -"))).unwrap()
    });
    let (engine, audio) = (Engine::new(), NINE.with(Audio::clone));
    let take = Take { audio: audio.clone(), marks: as_english(marks(tier, labels)) };
    let assessment = engine.assess(&engine.prepare_references(&[take]).unwrap(), &audio, &Options::default()).unwrap();
    assessment.sounds.iter().map(|sound| sound.phone.to_string()).collect::<Vec<_>>().join(" ")
}

#[test]
fn webmaus_sampa_is_read_as_its_sounds() {
    assert_eq!(spelt(&marks("MAU", "<p:> T r i: <usb> S I p")), "θ r iː ʃ ɪ p");
    assert_eq!(spelt(&marks("MAU", r"D @U dZ V Z 3` N r\ { l= ?")), "ð əʊ dʒ ʌ ʒ ɝ ŋ ɹ æ l̩ ʔ");
    assert_eq!(spelt(&marks("MAU", "S 2: n C")), "ʃ øː n ç");
    for labels in ["θ ɹ iː", "S IY1 T", "s ih t"] {
        assert_eq!(spelt(&marks("MAU", labels)), labels);
    }
    assert_eq!(understood("MAU", "T r i:"), "TH R IY");
    assert_eq!(understood("phones", "S V t"), "SH AH T");
    for labels in ["K O T", "S T", "1 2 3", "p e n", "S ih T"] {
        assert_eq!(spelt(&as_english(marks("phones", labels))), labels);
    }
}

#[test]
fn the_montreal_forced_aligners_words_are_english() {
    let words = [
        ("b aj t", "B AY T"),
        ("cʰ a t", "K AE T"),
        ("tʲ iː", "T IY"),
        ("ɲ iː", "N IY"),
        ("cʷ ɪ k", "K W IH K"),
        ("mʲ ʉː z ɪ k", "M Y UW Z IH K"),
        ("ç ʉː dʒ", "HH Y UW JH"),
        ("d̪ ə", "DH AH"),
        ("ej t̪ θ", "EY T TH"),
        ("s n ɒ ɹ", "S N AO R"),
        ("ɡ əw", "G OW"),
        ("ʋ oː ʈ", "V OW T"),
    ];
    for (labels, phones) in words {
        assert_eq!(understood("phones", labels), phones, "{labels}");
    }
    for labels in ["k a s a", "nʲ e t", "pʲ i tʲ", "ɲ ɛ", "ɪ ç", "t̪ u"] {
        assert_eq!(spelt(&as_english(marks("phones", labels))), labels);
    }
    let message = read(grid("phones", "ð ə spn").as_bytes(), RATE).unwrap_err().to_string();
    assert_eq!(message, "the aligner did not know the word at 0.2 seconds, and marked it \"spn\"");
}

/// Its English dictionaries' phones, each with the phoneme that it stands for.
const MONTREAL: &str = "a=AE aj=AY aw=AW aː=AA b=B bʲ=B c=K cʰ=K cʷ=K d=D dʒ=JH dʲ=D d̪=DH e=EH ej=EY eː=EY f=F fʲ=F fʷ=F h=HH \
    i=IY iː=IY j=Y k=K kp=P kʰ=K kʷ=K l=L m=M mʲ=M m̩=M n=N n̩=N o=OW ow=OW oː=OW p=P pʰ=P pʲ=P pʷ=P s=S t=T tʃ=CH tʰ=T tʲ=T \
    tʷ=T t̪=TH u=UW uː=UW v=V vʲ=V vʷ=V w=W z=Z æ=AE ç=HH ð=DH ŋ=NG ɐ=AH ɑ=AA ɑː=AA ɒ=OH ɒː=AO ɔ=AO ɔj=OY ɖ=D ə=AH əw=OW ɚ=ER \
    ɛ=EH ɛː=EA ɜ=ER ɜː=ER ɝ=ER ɟ=G ɟʷ=G ɡ=G ɡb=B ɡʷ=G ɪ=IH ɫ=L ɫ̩=L ɱ=M ɲ=N ɹ=R ɾ=T ɾʲ=T ɾ̃=N ʃ=SH ʈ=T ʈʲ=T ʈʷ=T ʉ=UW ʉː=UW \
    ʊ=UH ʋ=V ʎ=L ʒ=ZH ʔ=T θ=TH";

#[test]
fn each_of_its_phones_is_one_phoneme() {
    for (label, phone) in MONTREAL.split(' ').map(|pair| pair.split_once('=').unwrap()) {
        assert!(Transcription::parse(&format!("/{label}/")).is_ok(), "{label}");
        let english = as_english(marks("phones", &format!("ɹ {label}")));
        let read = Transcription::parse(&english[1].label).unwrap().segments().last().unwrap();
        assert_eq!((english.len(), read.phone.name()), (2, phone), "{label}");
    }
}

#[test]
fn rewritten_marks_cover_the_same_time() {
    let labels: Vec<&str> = MONTREAL.split(' ').map(|pair| pair.split_once('=').unwrap().0).collect();
    let (mut random, mut split) = (Random(5), 0);
    for _ in 0..2000 {
        let given = marks("phones", &(0..4).map(|_| labels[random.below(labels.len())]).collect::<Vec<_>>().join(" "));
        let english = as_english(given.clone());
        assert!(
            english.windows(2).all(|pair| pair[0].start < pair[0].end && pair[0].end == pair[1].start),
            "{english:?}"
        );
        assert!(given.iter().all(|mark| english.iter().any(|own| own.end == mark.end)), "{given:?}");
        split += usize::from(english.len() > given.len());
    }
    assert!(split > 100, "{split}");
}

#[test]
fn trigraphs_are_read_as_praat_shows_them() {
    let typed = r"\er\hr n\|v p\cn l\0v \tS d\zh t\^h t\Nv \nj k\^w a\~^ \o/ \c, t\li\sh \'1\ae\:f r\";
    let folder = Folder::new();
    folder.write("show.praat", format!("writeInfo: backslashTrigraphsToUnicode$ (\"{typed}\")"));
    let shown = String::from_utf8(folder.run("praat --no-pref-files --run show.praat")).unwrap();
    assert_eq!(marks("phones", typed), marks("phones", shown.trim()));
    assert!(spelt(&marks("phones", typed)).starts_with("ɜ˞ n̩ p̚ l̥ ʧ"));
}

#[test]
fn sample_numbers_in_any_columns() {
    let files = [
        "1600, k\n3200, æ\n5600, #\n6400, t\n8000, #\n",
        "1600 k\n3200 æ\n5600 #\n6400 t\n8000 #\n",
        "sample;allophone\n1600;k\n3200;æ\n5600;sil\n6400;t\n8000;",
        "k, 1600, 0.1\næ, 3200, 0.2\n#, 5600, 0.35\nt, 6400, 0.4\n#, 8000, 0.5",
        "k,1600,100\næ,3200,200\n#,5600,350\nt,6400,400\n#,8000,500",
        "k, 1600, burst\næ, 3200\n#, 5600\nt, 6400, weak\n#, 8000",
        "k\t1600\t3200\næ\t3200\t5600\nt\t6400\t8000",
        "1,k,1600\n2,æ,3200\n3,#,5600\n4,t,6400\n5,#,8000",
        "1,1600,k\n2,3200,æ\n3,5600,#\n4,6400,t\n5,8000,#",
        "1600\t0,1\tk\n3200\t0,2\tæ\n5600\t0,35\t#\n6400\t0,4\tt\n8000\t0,5\t#",
        "word,phone,sample,rate\ncat,k,1600,16000\ncat,æ,3200,16000\ncat,#,5600,16000\ncat,t,6400,16000\ncat,#,8000,16000",
        "cat k 1600 3200\ncat æ 3200 5600\ncat t 6400 8000",
    ];
    let cat = vec![mark("k", 0.1, 0.2), mark("æ", 0.2, 0.35), mark("t", 0.4, 0.5)];
    for file in files {
        assert_eq!(read(file.as_bytes(), RATE).as_ref(), Ok(&cat), "{file:?}");
    }
    for (file, cause) in
        [("1600, k\n1500, æ\n2000, #", "line 2: the sample number is lower"), ("1600, k\n3200, æ", "has no end")]
    {
        let message = read(file.as_bytes(), RATE).unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}
