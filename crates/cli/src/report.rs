//! An assessment for a person to read. Every verdict is a word or a sign as well as a colour.

use allomark_advice::slips;
use allomark_core::{Assessment, Detail, Extra, Seconds, Sound, Status, Verdict, Warning, WordVerdict};
use allomark_phonetics::Accent;
use anstyle::{AnsiColor, Style};

use crate::advice::{self, heard_instead, in_ipa};
use crate::corpus::Item;
use crate::prompts::Prepared;
use crate::reading;
use crate::table::{Cell, table};

const BOLD: Style = Style::new().bold();
const ADDED: Style = AnsiColor::Magenta.on_default();
const MOST_WORDS_IN_FULL: usize = 20;

fn colour(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Good => AnsiColor::Green.on_default(),
        Verdict::Close => AnsiColor::Yellow.on_default(),
        Verdict::Wrong | Verdict::Missing => AnsiColor::Red.on_default().bold(),
        _ => AnsiColor::Cyan.on_default(),
    }
}

/// A heading, a row for each sound, and what to do. Of a long text, only the words with a slip get rows.
pub fn full(assessment: &Assessment, prepared: &Prepared, accent: Accent) -> String {
    let accent = prepared.prompt.as_ref().map_or(accent, |prompt| prompt.accent);
    let mut report = Cell::new(&assessment.text).styled(BOLD).to_string();
    if let Some(note) = &prepared.note {
        report += &format!(" ({})", Cell::new(note));
    }
    let mut remarks = Vec::new();
    match assessment.score.filter(|_| assessment.status == Status::Assessed) {
        Some(score) => {
            if !is_long(assessment) {
                report += &format!("  [{}]", allophones(assessment));
            }
            report += &format!("  score {BOLD}{score:.0}{BOLD:#}\n\n");
            if let Some(marked) = reading::marked(assessment) {
                report += &format!("{}\n\n", Cell::new(marked));
            }
            report += &sounds(assessment, accent);
            remarks = advice::all(assessment, accent, !prepared.is_foreign);
            remarks.extend(reading::facts(assessment));
        }
        None => report += &format!("  {BOLD}{}{BOLD:#}\n", assessment.status),
    }
    remarks.extend(prepared.script.iter().flat_map(|script| crate::remarks::on_text(script, assessment)));
    remarks.extend(refusal(assessment.status).map(str::to_owned));
    remarks.extend(flaws(assessment));
    report + "\n" + &remarks.iter().map(|remark| format!("{}\n", Cell::new(remark))).collect::<String>()
}

fn is_long(assessment: &Assessment) -> bool {
    assessment.words.len() > MOST_WORDS_IN_FULL
}

fn allophones(assessment: &Assessment) -> String {
    let coloured = |sound: &Sound| Cell::new(&sound.allophone).styled(colour(sound.verdict)).to_string();
    let words = assessment.sounds.chunk_by(|a, b| a.word == b.word);
    words.map(|word| word.iter().map(coloured).collect::<String>()).collect::<Vec<_>>().join(" ")
}

fn sounds(assessment: &Assessment, accent: Accent) -> String {
    let time = |time: Seconds| Cell::number(format!("{:.3}", time.0));
    let heard = |label: &str| Cell::new(in_ipa(label, accent));
    let added = |extra: &Extra| {
        let mut row: [Cell; 9] = Default::default();
        (row[3], row[4]) = (time(extra.start), time(extra.end));
        (row[5], row[7]) = (Cell::new("added").styled(ADDED), heard(&extra.heard));
        row
    };
    let added_after = |index: i32| assessment.extra.iter().filter(move |extra| extra.after == index).map(added);
    let mut rows: Vec<[Cell; 9]> = added_after(-1).collect();
    for (index, sound) in assessment.sounds.iter().enumerate() {
        let verdict = assessment.words.get(sound.word).map(|word| word.verdict);
        if verdict == Some(WordVerdict::Skipped) || verdict == Some(WordVerdict::Good) && is_long(assessment) {
            rows.extend(added_after(index as i32));
            continue;
        }
        let opens_word = assessment.words.len() > 1 && (index == 0 || assessment.sounds[index - 1].word != sound.word);
        let word = assessment.words.get(sound.word).filter(|_| opens_word);
        rows.push([
            Cell::new(word.map_or("", |word| &word.text)),
            Cell::new(&sound.allophone).styled(colour(sound.verdict)),
            Cell::new(sound.label()),
            time(sound.start),
            time(sound.end),
            Cell::new(sound.verdict.to_string()).styled(colour(sound.verdict)),
            Cell::number(format!("{:.0}", sound.score)),
            heard_instead(sound, accent).map(Cell::new).unwrap_or_default(),
            Cell::new(sound.details.iter().map(measured).collect::<Vec<_>>().join("; ")),
        ]);
        rows.extend(added_after(index as i32));
    }
    table(["word", "sound", "phone", "start", "end", "verdict", "score", "heard", "measured"], &rows)
}

/// A measurement, with the range of correct speakers where it lies outside.
fn measured(detail: &Detail) -> String {
    let figure = |value: f64| if value.abs() < 9.95 { format!("{value:.1}") } else { format!("{value:.0}") };
    let range = match (detail.ok, detail.low, detail.high) {
        (false, Some(low), Some(high)) => format!(" (usually {} to {})", figure(low), figure(high)),
        (false, Some(low), None) => format!(" (usually over {})", figure(low)),
        (false, None, Some(high)) => format!(" (usually under {})", figure(high)),
        _ => String::new(),
    };
    format!("{} {} {}", detail.kind, figure(detail.value), detail.unit).trim_end().to_owned() + &range
}

fn refusal(status: Status) -> Option<&'static str> {
    match status {
        Status::NoSpeech => Some("I heard nothing that is speech. Check the microphone, and record again."),
        Status::DifferentWord => Some("That sounded like something else. Check the prompt and the recording."),
        Status::TooNoisy => {
            Some("There is too much noise to judge. Record somewhere quieter, or nearer the microphone.")
        }
        _ => None,
    }
}

fn flaws(assessment: &Assessment) -> Vec<String> {
    let mut lines: Vec<String> = assessment.warnings.iter().map(|&warning| flaw(warning)).collect();
    if !lines.is_empty() && assessment.status == Status::Assessed && !slips(assessment, false).is_empty() {
        lines.push("Some of these faults may be the recording's, not the speaker's.".into());
    }
    lines
}

fn flaw(warning: Warning) -> String {
    match warning {
        Warning::Clipping => {
            "The recording is too loud, and its peaks are cut off. Move back from the microphone.".into()
        }
        Warning::Noise => "The recording is noisy, so weak sounds are hard to judge. Find a quieter place.".into(),
        Warning::NarrowBand => {
            "The recording lacks high frequencies, so s, f and th are hard to tell apart. Use another microphone."
                .into()
        }
        Warning::OtherVoices => "Other people are talking. Move away from them, or nearer the microphone.".into(),
        Warning::Echo => "The room echoes. Move nearer the microphone, or to a smaller room.".into(),
        Warning::Whisper => {
            "That was a whisper, which hides the difference of b and p, or z and s. Speak aloud.".into()
        }
        other => format!("The recording has a flaw: {other}."),
    }
}

/// One line for each recording of a list. The columns are sized beforehand, so that lines appear as they are ready.
pub struct Lines {
    path_width: usize,
    accent: Accent,
}

impl Lines {
    pub fn new(items: &[Item], accent: Accent) -> Lines {
        Lines { path_width: items.iter().map(|item| Lines::path(item).width()).max().unwrap_or(0), accent }
    }

    fn path(item: &Item) -> Cell {
        Cell::new(item.listed.to_string_lossy())
    }

    pub fn failed(&self, item: &Item) -> String {
        format!("{}    -  {}\n", Lines::path(item).padded(self.path_width), Cell::new("error").styled(BOLD))
    }

    pub fn assessed(&self, item: &Item, assessment: &Assessment) -> String {
        let (path, text) = (Lines::path(item).padded(self.path_width), Cell::new(&assessment.text));
        let Some(score) = assessment.score.filter(|_| assessment.status == Status::Assessed) else {
            return format!("{path}    -  {text}  {BOLD}{}{BOLD:#}\n", assessment.status);
        };
        let slip = |sound: &Sound| match heard_instead(sound, self.accent) {
            Some(heard) => format!("{} {} (heard {heard})", sound.allophone, sound.verdict),
            None => format!("{} {}", sound.allophone, sound.verdict),
        };
        let is_said = |sound: &&Sound| assessment.words[sound.word].verdict != WordVerdict::Skipped;
        let slips = assessment.sounds.iter().filter(is_said).filter(|sound| sound.verdict != Verdict::Good).map(slip);
        let slips = reading::misreadings(assessment).chain(slips);
        let added = assessment.extra.iter().map(|extra| format!("{} added", in_ipa(&extra.heard, self.accent)));
        let remarks: Vec<String> =
            slips.chain(added).chain(assessment.warnings.iter().map(Warning::to_string)).collect();
        let line =
            format!("{path}  {score:3.0}  {text}  [{}]  {}", allophones(assessment), Cell::new(remarks.join(", ")));
        format!("{}\n", line.trim_end())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_warning_says_what_to_do_and_doubts_any_fault() {
        let told = |warning: &str, verdict: &str| {
            let sound = json!({ "phone": "R", "allophone": "ɹ", "word": 0, "start": 0, "end": 0, "verdict": verdict,
                                "score": 9, "cost": 0, "similarity": 0, "details": [] });
            let assessment = json!({ "status": "assessed", "text": "", "words": [], "sounds": [sound], "extra": [],
                                     "warnings": [warning] });
            flaws(&serde_json::from_value(assessment).unwrap()).join(" ")
        };
        for (warning, remedy) in [("other-voices", "Move away"), ("echo", "Move nearer"), ("whisper", "Speak aloud")] {
            assert!(told(warning, "good").contains(remedy) && !told(warning, "good").contains("faults"));
            assert!(told(warning, "wrong").contains("may be the recording's"));
        }
    }
}
