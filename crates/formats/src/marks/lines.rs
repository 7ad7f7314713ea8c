//! Reads the formats with one sound a line: "start end label" (HTK, Audacity, TIMIT) and "label, sample number".

use allomark_core::limits::{MAX_ATTEMPT, MAX_PHONES};
use allomark_core::{Mark, Seconds};

use super::columns::{self, Onset, number};
use super::read::is_pause;
use super::{CLOSING_LABEL, HTK_TICKS_A_SECOND};
use crate::error::{place, refuse};
use crate::limits::check_count;
use crate::{Error, Result};

/// Whole numbers that would make the average sound shorter than this, in seconds, are samples and not HTK's ticks.
/// A sound of 100 ms at 192 kHz reads as 1.9 ms.
const SHORTEST_HTK_SOUND: f64 = 0.002;

/// A title and a header may stand above the marks.
const MOST_HEADING_LINES: usize = 2;

/// Room for a pause and a point label beside every sound.
const MOST_LINES: usize = 4 * MAX_PHONES;

type Line<'a> = (usize, &'a str);

pub(super) fn read(text: &str, rate: u32) -> Result<Vec<Mark>> {
    // `///` opens HTK's next-best transcription, and a full stop closes one in a master label file.
    let numbered = (1..).zip(text.lines().map(str::trim)).take_while(|(_, line)| !matches!(*line, "///" | "."));
    let lines: Vec<Line> = numbered.filter(|(_, line)| !is_aside(line)).take(MOST_LINES + 1).collect();
    if lines.len() > MOST_LINES {
        check_count("the file of marks", lines.len(), MAX_PHONES, "sounds")?;
    }
    if let Some(onsets) = columns::read(&lines, MOST_HEADING_LINES) {
        return from_onsets(onsets, rate);
    }
    let has_times = |(_, line): &&Line| span(line).is_some() || onset(line).is_some();
    let headings = lines.iter().take(MOST_HEADING_LINES).take_while(|line| !has_times(line));
    // A line with a number where a mark has one is a broken mark, which must not pass for a heading.
    let is_heading = |(_, line): &&Line| {
        let mut places = line.split([',', ';', '\t']).chain(line.split_whitespace().nth(1));
        !places.any(|place| place.trim().starts_with(char::is_numeric))
    };
    let lines = &lines[headings.take_while(is_heading).count()..];
    // Where the first line is broken, the second tells what it should have been.
    match lines.iter().take(2).find(has_times) {
        Some((_, line)) if span(line).is_some() => read_spans(lines, rate),
        Some(_) => read_onsets(lines, rate),
        None => Err(refuse::not_marks()),
    }
}

/// Whether a line is empty, the frequency range of an Audacity label, or a comment.
fn is_aside(line: &str) -> bool {
    line.trim_matches([',', ';', '\t', ' ']).is_empty()
        || line.starts_with("\\\t")
        || (line.starts_with('#') && !closes_sound(line))
}

fn closes_sound(line: &str) -> bool {
    let in_table = line.strip_prefix(CLOSING_LABEL).and_then(|rest| rest.strip_prefix([',', ';', '\t']));
    in_table.is_some_and(|rest| rest.trim_start().starts_with(char::is_numeric))
        || line.split_whitespace().skip(1).all(|cell| number(cell).is_some()) && line.starts_with("# ")
        || onset(line).is_some_and(|(label, _)| label == CLOSING_LABEL)
}

struct Span<'a> {
    start: f64,
    end: f64,
    has_fraction: bool,
    label: &'a str,
}

/// Reads "start end label".
fn span(line: &str) -> Option<Span<'_>> {
    let split_at = |is_gap: fn(char) -> bool| {
        let (start, rest) = line.split_once(is_gap)?;
        let (end, label) = rest.trim_start().split_once(is_gap).unwrap_or((rest, ""));
        let [start, end] = [start, end].map(|cell| cell.trim().trim_matches('"'));
        let has_fraction = [start, end].iter().any(|time| time.contains(['.', ',']));
        // "1, 2560" is the sound "1" and its sample number.
        let (start, end) = (number(start).filter(|_| !start.ends_with(','))?, number(end)?);
        Some(Span { start, end, has_fraction, label: label.trim() })
    };
    let labelled = |span: &Span| !span.label.is_empty();
    split_at(char::is_whitespace)
        .or_else(|| split_at(|c| c == ';').filter(labelled))
        .or_else(|| split_at(|c| c == ',').filter(labelled))
}

fn read_spans(lines: &[Line], rate: u32) -> Result<Vec<Mark>> {
    let spans = parse_each(lines, span, refuse::not_a_span)?;
    let last = spans.iter().map(|span| span.end).fold(0.0, f64::max);
    let mean = spans.iter().map(|span| span.end - span.start).sum::<f64>() / spans.len() as f64;
    let in_seconds = spans.iter().any(|span| span.has_fraction) && mean <= MAX_ATTEMPT.0 || last <= MAX_ATTEMPT.0;
    let in_samples = (0.0..SHORTEST_HTK_SOUND).contains(&(mean / HTK_TICKS_A_SECOND));
    let per_second = match (in_seconds, in_samples) {
        (true, _) => 1.0,
        (false, true) => f64::from(rate),
        (false, false) => HTK_TICKS_A_SECOND,
    };
    let mark = |span: &Span| Mark {
        label: if in_seconds { span.label.to_owned() } else { htk_label(span.label) },
        start: Seconds(span.start / per_second),
        end: Seconds(span.end / per_second),
    };
    Ok(spans.iter().map(mark).collect())
}

/// The label that opens `text`, where a score and other levels may follow. HTK writes bytes above ASCII in octal.
fn htk_label(text: &str) -> String {
    let quote = text.bytes().next().filter(|&first| matches!(first, b'"' | b'\'') && text[1..].contains(first as char));
    let mut rest = &text.as_bytes()[usize::from(quote.is_some())..];
    let mut label = Vec::new();
    loop {
        let (byte, after) = match rest {
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', after @ ..] => {
                ((a - b'0') << 6 | (b - b'0') << 3 | (c - b'0'), after)
            }
            [b'\\', byte, after @ ..] if !byte.is_ascii_whitespace() => (*byte, after),
            [byte, after @ ..] if quote.map_or(!byte.is_ascii_whitespace(), |quote| *byte != quote) => (*byte, after),
            _ => return String::from_utf8_lossy(&label).into_owned(),
        };
        label.push(byte);
        rest = after;
    }
}

/// Reads "label, sample number".
fn onset(line: &str) -> Option<(&str, u64)> {
    let line = line.trim_end_matches([',', ';', '\t', ' ']);
    let (label, sample) = line.rsplit_once([',', ';', '\t']).or_else(|| line.rsplit_once(' '))?;
    let unquoted = |cell| str::strip_prefix(cell, '"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim();
    let label = label.trim();
    let label = label.strip_suffix(',').filter(|_| line.contains(",\t")).unwrap_or(label);
    Some((unquoted(label), unquoted(sample.trim()).parse().ok()?))
}

fn read_onsets(lines: &[Line], rate: u32) -> Result<Vec<Mark>> {
    let onsets = parse_each(lines, onset, refuse::not_an_onset)?.into_iter().zip(lines);
    from_onsets(onsets.map(|((label, start), &(line, _))| Onset { line, label, start, end: None }).collect(), rate)
}

/// A sound without an end of its own lasts until the next line.
fn from_onsets(onsets: Vec<Onset>, rate: u32) -> Result<Vec<Mark>> {
    if let Some(pair) = onsets.windows(2).find(|pair| pair[1].start < pair[0].start) {
        return Err(refuse::falling_onset().at(place::line(pair[1].line)));
    }
    if let Some(last) = onsets.last().filter(|last| last.end.is_none() && !is_pause(last.label)) {
        return Err(refuse::unclosed_sound(last.label, CLOSING_LABEL));
    }
    let time = |sample: u64| Seconds(sample as f64 / f64::from(rate));
    let mark = |(index, onset): (usize, &Onset)| {
        let end = onset.end.or(onsets.get(index + 1).map(|next| next.start))?;
        Some(Mark { label: onset.label.to_owned(), start: time(onset.start), end: time(end) })
    };
    Ok(onsets.iter().enumerate().filter_map(mark).collect())
}

fn parse_each<'a, T>(
    lines: &[Line<'a>],
    parse: fn(&'a str) -> Option<T>,
    refusal: fn(&'a str) -> Error,
) -> Result<Vec<T>> {
    lines.iter().map(|&(number, line)| parse(line).ok_or_else(|| refusal(line).at(place::line(number)))).collect()
}
