//! The main paper's figure.

use std::f32::consts::TAU;

use allomark_core::{Engine, Figure, Image, Method, Options, Panel, Seconds};

use crate::speech::*;

fn pixel(image: &Image, column: usize, row: usize) -> u8 {
    image.pixels[row * image.width + column]
}

/// The mean grey of the matrix under the path.
fn under_the_path(figure: &Figure) -> f64 {
    let Image { width, height, .. } = figure.matrix;
    let place = |panel: &Panel, time: Seconds, size: usize| {
        (((time - panel.start).0 / (panel.end - panel.start).0 * size as f64 + 0.5) as usize).min(size - 1)
    };
    let grey = |&[x, y]: &[Seconds; 2]| {
        pixel(&figure.matrix, place(&figure.attempt, x, width), height - 1 - place(&figure.reference, y, height))
    };
    figure.path.iter().map(grey).map(f64::from).sum::<f64>() / figure.path.len() as f64
}

#[test]
fn the_path_joins_the_corners_through_light_cells_and_the_assessments_boundaries() {
    let (engine, word) = (Engine::new(), word("seven"));
    let target = engine.prepare(&word.prompt, &word.takes()).unwrap();
    let late = audio([&[0.0; 8000], word.audio.samples()].concat());
    for options in METHODS.map(Options::from) {
        let figure = engine.figure(&target, &late, &options).unwrap();
        let (attempt, reference, path) = (&figure.attempt, &figure.reference, &figure.path);
        assert_eq!([path[0], path[path.len() - 1]], [[attempt.start, reference.start], [attempt.end, reference.end]]);
        assert!(path.is_sorted_by(|one, next| one[0] <= next[0] && one[1] <= next[1]));
        let mean = figure.matrix.pixels.iter().copied().map(f64::from).sum::<f64>() / figure.matrix.pixels.len() as f64;
        assert!(under_the_path(&figure) < mean / 2.0 && !figure.assembled);

        let sounds = engine.assess(&target, &late, &options).unwrap().sounds;
        assert_eq!((attempt.marks.len(), reference.marks.len()), (5, 5));
        for ((ours, theirs), sound) in attempt.marks.iter().zip(&reference.marks).zip(&sounds) {
            assert!((ours.start - sound.start).0.abs() < 1e-5 && ours.label == sound.allophone);
            let near = |point: &[Seconds; 2]| (point[0] - ours.start).0.hypot((point[1] - theirs.start).0) < 0.008;
            assert!(path.iter().any(near), "the path misses {ours:?}");
        }
    }
}

#[test]
fn a_recording_against_itself_draws_the_diagonal() {
    let (engine, take) = (Engine::new(), word("six").take());
    let target = engine.prepare_references(std::slice::from_ref(&take)).unwrap();
    let figure = engine.figure(&target, &take.audio, &Method::Spectral.into()).unwrap();
    assert!(figure.path.len() > 100 && figure.path.iter().all(|[attempt, reference]| attempt == reference));
}

#[test]
fn a_prompt_without_takes_is_drawn_against_an_assembled_reference() {
    let (engine, ten) = (lending(vec![word("two").take(), word("seven").take()]), word("ten"));
    for options in METHODS.map(Options::from) {
        let figure = engine.figure(&ten.target(), &ten.audio, &options).unwrap();
        assert!(figure.assembled && figure.reference.marks.len() == 3 && figure.to_svg().contains("assembled"));
    }
}

#[test]
fn a_panel_shows_a_tone_at_its_time_height_and_pitch() {
    let tone = (0..8000).map(|at| [200.0, 400.0, 2000.0].map(|hertz| 0.2 * (TAU * hertz * at as f32 / 16_000.0).sin()));
    let samples = [0.0; 8000].into_iter().chain(tone.map(|parts| parts.iter().sum())).collect();
    let Panel { spectrogram, waveform, pitch, .. } = Panel::of(&audio(samples).resampled(44_100).unwrap());
    assert_eq!((spectrogram.width, pitch.len(), waveform.len()), (400, 400, 800));
    let loudest = (0..spectrogram.height).max_by_key(|&row| pixel(&spectrogram, 300, row)).unwrap();
    assert_eq!(spectrogram.height - 1 - loudest, spectrogram.height / 4);
    assert_eq!((pixel(&spectrogram, 100, loudest), pitch[100], &waveform[200..202]), (0, 0, &[128, 128][..]));
    assert!(pitch[300].abs_diff(200) <= 3 && waveform[600] < 128 && waveform[601] > 128);
}

#[test]
fn text_stays_text_in_the_svg() {
    let (engine, mut take) = (Engine::new(), word("two").take());
    take.marks[0].label = "<b>&".into();
    let target = engine.prepare_labels("</title><script>\u{1}", std::slice::from_ref(&take)).unwrap();
    let svg = engine.figure(&target, &take.audio, &Options::default()).unwrap().to_svg();
    assert!(
        svg.contains("&lt;/title&gt;&lt;script&gt; ") && svg.contains("&lt;b&gt;&amp;") && !svg.contains("<script")
    );
    assert_eq!(svg.matches("data:image/png;base64,").count(), 3);
}
