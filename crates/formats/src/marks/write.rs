//! Writes marks and assessments. Times are written in full, so that they read back unchanged.

use allomark_core::{Assessment, Mark, Seconds, Sound, Verdict, WordVerdict};

use super::{CLOSING_LABEL, Format, HTK_TICKS_A_SECOND};

/// The marks of a recording of this `duration` and sample `rate`. A sound with no length is left out.
pub fn write(format: Format, marks: &[Mark], duration: Seconds, rate: u32) -> String {
    let sounds = in_order(marks.iter().cloned());
    match format {
        Format::TextGrid => textgrid(&[("phones", sounds)], &[], duration),
        Format::Samples => samples(&sounds, rate),
        Format::Htk => sounds.iter().map(htk_line).collect(),
        Format::Audacity => sounds.iter().map(audacity_line).collect(),
    }
}

/// A TextGrid with these named tiers.
pub fn write_tiers(tiers: &[(&str, &[Mark])], duration: Seconds) -> String {
    let tiers: Vec<_> = tiers.iter().map(|(name, marks)| (*name, in_order(marks.iter().cloned()))).collect();
    textgrid(&tiers, &[], duration)
}

/// An assessment's boundaries. A TextGrid gets the tiers `words`, `allophones` (in IPA) and `verdicts`, and a point
/// tier `slips` if sounds or words were missing or added. The other formats hold the phones, in ARPAbet with stress.
pub fn write_assessment(format: Format, assessment: &Assessment, duration: Seconds, rate: u32) -> String {
    let tier = |label: fn(&Sound) -> String| {
        in_order(assessment.sounds.iter().map(|sound| Mark { label: label(sound), start: sound.start, end: sound.end }))
    };
    if format != Format::TextGrid {
        return write(format, &tier(Sound::label), duration, rate);
    }
    let words = assessment.words.iter().map(|word| Mark { label: word.text.clone(), start: word.start, end: word.end });
    let tiers = [
        ("words", in_order(words)),
        ("allophones", tier(|sound| sound.allophone.clone())),
        ("verdicts", tier(verdict)),
    ];
    textgrid(&tiers, &slips(assessment), duration)
}

fn verdict(sound: &Sound) -> String {
    match &sound.heard {
        Some(heard) => format!("{} (heard {heard})", sound.verdict),
        None => sound.verdict.to_string(),
    }
}

/// Missing sounds have no length and added ones no place among the allophones, so both become points.
fn slips(assessment: &Assessment) -> Vec<(f64, String)> {
    let is_skipped = |word: usize| assessment.words.get(word).is_some_and(|word| word.verdict == WordVerdict::Skipped);
    let missing = assessment.sounds.iter().filter(|sound| sound.verdict == Verdict::Missing && !is_skipped(sound.word));
    let missing = missing.map(|sound| (sound.start.0, format!("missing {}", sound.allophone)));
    let skipped = assessment.words.iter().filter(|word| word.verdict == WordVerdict::Skipped);
    let skipped = skipped.map(|word| (word.start.0, format!("skipped {}", word.text)));
    let other = assessment.extra_words.iter().map(|one| (one.start.0.midpoint(one.end.0), one.kind.to_string()));
    let added =
        assessment.extra.iter().map(|extra| (extra.start.0.midpoint(extra.end.0), format!("added {}", extra.heard)));
    let mut points: Vec<(f64, String)> = missing.chain(skipped).chain(added).chain(other).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    // Praat keeps only one point at a time.
    points.dedup_by(|later, earlier| {
        let together = later.0 == earlier.0;
        if together {
            earlier.1 = format!("{}, {}", earlier.1, later.1);
        }
        together
    });
    points
}

/// Marks that have a length and do not overlap, as every reader of these files expects.
fn in_order(marks: impl Iterator<Item = Mark>) -> Vec<Mark> {
    let mut reached = 0.0;
    let place = |mark: Mark| {
        let start = mark.start.0.max(reached);
        (mark.end.0 > start && mark.end.0.is_finite()).then(|| {
            reached = mark.end.0;
            Mark { start: Seconds(start), ..mark }
        })
    };
    marks.filter_map(place).collect()
}

fn textgrid(tiers: &[(&str, Vec<Mark>)], points: &[(f64, String)], duration: Seconds) -> String {
    let ends = tiers.iter().filter_map(|(_, marks)| marks.last()).map(|mark| mark.end.0);
    let end = ends.chain(points.iter().map(|point| point.0)).fold(duration.0.max(f64::EPSILON), f64::max);
    let tier_header = |number: usize, class: &str, name: &str| {
        let name = name.replace('"', "\"\"");
        format!(
            "    item [{number}]:\n        class = \"{class}\"\n        name = \"{name}\"\n        \
             xmin = 0\n        xmax = {end}\n"
        )
    };
    let count = tiers.len() + usize::from(!points.is_empty());
    let mut grid = format!(
        "File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\nxmin = 0\nxmax = {end}\n\
         tiers? <exists>\nsize = {count}\nitem []:\n"
    );
    for (number, (name, marks)) in (1..).zip(tiers) {
        let intervals = with_pauses(marks, end);
        grid += &tier_header(number, "IntervalTier", name);
        grid += &format!("        intervals: size = {}\n", intervals.len());
        for (number, (start, end, label)) in (1..).zip(intervals) {
            grid += &format!(
                "        intervals [{number}]:\n            xmin = {start}\n            xmax = {end}\n            \
                 text = \"{}\"\n",
                label.replace('"', "\"\"")
            );
        }
    }
    if !points.is_empty() {
        grid += &tier_header(count, "TextTier", "slips");
        grid += &format!("        points: size = {}\n", points.len());
        for (number, (time, label)) in (1..).zip(points) {
            let label = label.replace('"', "\"\"");
            grid +=
                &format!("        points [{number}]:\n            number = {time}\n            mark = \"{label}\"\n");
        }
    }
    grid
}

/// A tier covers the whole recording, so each gap becomes an empty interval.
fn with_pauses(marks: &[Mark], end: f64) -> Vec<(f64, f64, &str)> {
    let mut intervals = Vec::new();
    let mut reached = 0.0;
    for mark in marks {
        intervals.extend([(reached, mark.start.0, ""), (mark.start.0, mark.end.0, mark.label.as_str())]);
        reached = mark.end.0;
    }
    intervals.push((reached, end, ""));
    intervals.retain(|(start, end, _)| end > start);
    intervals
}

fn samples(marks: &[Mark], rate: u32) -> String {
    let mut list = String::new();
    for (index, mark) in marks.iter().enumerate() {
        let end = mark.end.to_samples(rate);
        list += &format!("{}, {}\n", on_one_line(&mark.label), mark.start.to_samples(rate).0);
        if marks.get(index + 1).is_none_or(|next| next.start.to_samples(rate) > end) {
            list += &format!("{CLOSING_LABEL}, {}\n", end.0);
        }
    }
    list
}

fn htk_line(mark: &Mark) -> String {
    let ticks = |time: Seconds| (time.0 * HTK_TICKS_A_SECOND).round();
    let mut label = on_one_line(&mark.label).replace('\\', "\\\\");
    if label.contains(char::is_whitespace) || label.starts_with(['"', '\'']) {
        label = format!("\"{}\"", label.replace('"', "\\\""));
    }
    format!("{} {} {label}\n", ticks(mark.start), ticks(mark.end))
}

fn audacity_line(mark: &Mark) -> String {
    // `{:?}` keeps the point in "1.0", by which readers tell seconds from HTK's whole numbers.
    format!("{:?}\t{:?}\t{}\n", mark.start.0, mark.end.0, on_one_line(&mark.label))
}

fn on_one_line(label: &str) -> String {
    label.replace(char::is_control, " ")
}
