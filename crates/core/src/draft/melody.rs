//! The pitch under each word, and how it ended.

use crate::listen::signal::{HOP, RATE};
use crate::values::{Cadence, Melody, Seconds, Word, median};

const POINTS_A_WORD: usize = 8;

// In semitones.
/// No voice moves further from one frame to the next, and a run of frames that lies further from the voice around
/// it is creak or a slip of the tracker.
const GREATEST_STEP: f64 = 4.0;
const GREATEST_LEAP: f64 = 9.0;
/// A smaller movement may be the consonants' doing.
const CLEAR_MOVEMENT: f64 = 2.5;

// In frames.
const SHORTEST_RUN: usize = 4;
/// The voice around a run, on each side.
const SURROUNDINGS: usize = 40;
/// The end of a reading is so much of its voice, and is held against a running median this long.
const ENDING: usize = 35;
const SMOOTHING: usize = 5;

/// `hertz` is the pitch of each frame, or 0; the words' times are the frames'. None if they have no voice.
pub(super) fn melody(hertz: &[f32], words: &[Word]) -> Option<Melody> {
    let frame = |time: Seconds| (time.to_samples(RATE).0 / HOP).min(hertz.len());
    let track = semitones(hertz);
    let of_word = |word: &Word| &track[frame(word.start)..frame(word.end)];
    let voiced: Vec<f64> = words.iter().flat_map(of_word).flatten().copied().collect();
    let usual = middle(&voiced)?;
    let line = |word: &Word| {
        let own = of_word(word);
        let point = |index: usize| {
            let stretch = &own[index * own.len() / POINTS_A_WORD..((index + 1) * own.len()).div_ceil(POINTS_A_WORD)];
            let pitch = middle(&stretch.iter().flatten().copied().collect::<Vec<_>>())?;
            Some(((pitch - usual) * 10.0).round() / 10.0)
        };
        (0..POINTS_A_WORD).map(point).collect()
    };
    let last = words.iter().rfind(|word| word.start < word.end)?;
    let is_heard = of_word(last).iter().flatten().count() >= SMOOTHING;
    Some(Melody { words: words.iter().map(line).collect(), ending: is_heard.then(|| cadence(&voiced)) })
}

fn middle(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| median(values.iter().copied()))
}

/// The track without the runs of frames that cannot be trusted.
fn semitones(hertz: &[f32]) -> Vec<Option<f64>> {
    let all: Vec<_> = hertz.iter().map(|&hertz| (hertz > 0.0).then(|| 12.0 * f64::from(hertz).log2())).collect();
    let voiced: Vec<f64> = all.iter().flatten().copied().collect();
    let (mut track, mut passed) = (Vec::with_capacity(all.len()), 0_usize);
    for run in all.chunk_by(|one, next| one.zip(*next).is_some_and(|(one, next)| (one - next).abs() < GREATEST_STEP)) {
        let end = passed + run.iter().flatten().count();
        let around = &voiced[passed.saturating_sub(SURROUNDINGS)..voiced.len().min(end + SURROUNDINGS)];
        let is_near = || {
            middle(around)
                .is_some_and(|usual| voiced[passed..end].iter().any(|pitch| (pitch - usual).abs() < GREATEST_LEAP))
        };
        let is_trusted = run.len() >= SHORTEST_RUN && is_near();
        track.extend(run.iter().map(|pitch| pitch.filter(|_| is_trusted)));
        passed = end;
    }
    track
}

/// Looks back from the end for the first pitch that clearly differs from it.
fn cadence(voiced: &[f64]) -> Cadence {
    let smooth = voiced.windows(SMOOTHING).rev().take(ENDING).filter_map(middle);
    let last = middle(&voiced[voiced.len() - SMOOTHING..]).unwrap_or_default();
    match smooth.map(|earlier| last - earlier).find(|movement| movement.abs() >= CLEAR_MOVEMENT) {
        Some(movement) if movement > 0.0 => Cadence::Rose,
        Some(_) => Cadence::Fell,
        None => Cadence::Level,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::WordVerdict;

    /// Two words of half a second, whose pitch runs straight between these points.
    fn of(points: &[f32], spoil: impl Fn(&mut [f32])) -> Option<Melody> {
        let at = |frame: usize| {
            let place = frame as f32 / 100.0 * (points.len() - 1) as f32;
            points[place as usize] + place.fract() * (points[place as usize + 1] - points[place as usize])
        };
        let mut hertz: Vec<f32> = (0..100).map(at).collect();
        spoil(&mut hertz);
        let (text, verdict) = (String::new, WordVerdict::Good);
        let word = |start| Word {
            text: text(),
            start: Seconds(start),
            end: Seconds(start + 0.5),
            verdict,
            score: 0.0,
            token: 0,
        };
        melody(&hertz, &[word(0.0), word(0.5)])
    }

    #[test]
    fn the_last_clear_movement_is_the_ending() {
        let ending = |points: &[f32]| of(points, |_| ()).unwrap().ending.unwrap();
        assert_eq!(ending(&[200.0, 200.0, 190.0, 270.0]), Cadence::Rose);
        assert_eq!(ending(&[100.0, 100.0, 100.0, 100.0, 140.0, 105.0]), Cadence::Fell);
        assert_eq!(ending(&[260.0, 200.0, 205.0, 200.0]), Cadence::Level);
    }

    #[test]
    fn an_octave_slip_at_the_end_is_no_rise_and_a_whisper_has_no_melody() {
        let slipped = of(&[140.0, 140.0, 140.0, 100.0], |hertz| hertz[94..].fill(260.0)).unwrap();
        assert_eq!(slipped.ending, Some(Cadence::Fell));
        assert_eq!(of(&[140.0, 100.0], |hertz| hertz[50..].fill(0.0)).unwrap().ending, None);
        assert_eq!(of(&[0.0, 0.0], |_| ()), None);
    }

    #[test]
    fn the_line_is_in_semitones_from_the_median_whatever_the_voice() {
        let [low, high] =
            [1.0, 2.5].map(|scale| of(&[100.0, 100.0, 100.0, 200.0].map(|hertz| hertz * scale), |_| ()).unwrap());
        assert_eq!((&low, low.words[0][0]), (&high, Some(0.0)));
        assert!((10.0..12.0).contains(&low.words[1][7].unwrap()));
    }
}
