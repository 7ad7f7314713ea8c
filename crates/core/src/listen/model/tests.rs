use super::file::Reader;
use super::listener::HIGHEST_COST;
use super::network::STEP;
use super::*;
use crate::listen::signal::HOP;

/// A gliding buzz with some hiss: `probe` in `training/phone_model/export.py` makes the same.
fn probe() -> Vec<f32> {
    let sample = |n: u64| {
        let time = n as f64 / 16_000.0;
        let buzz = (120.0 * time + 150.0 * time * time).fract() - 0.5;
        let hiss = (n * n * 7919 % 10_007) as f64 / 10_007.0 - 0.5;
        (buzz * (time * 9.0).sin().max(0.0) + hiss * 0.05 * time) as f32
    };
    (0..8000).map(sample).collect()
}

#[test]
fn the_quantised_model_gives_the_trainers_output() {
    let mut expected = Reader::new("test", include_bytes!("trainer-output.bin"));
    let heard = Model::default().hear(&probe());
    assert_eq!(heard.costs.len(), 50);
    for ((costs, embedding), cues) in heard.costs.iter().zip(&heard.embeddings).zip(&heard.cues).step_by(7) {
        let errors: Vec<f32> = costs
            .iter()
            .flat_map(|part| &part[..heard.model.units().all().len()])
            .map(|cost| (cost - expected.float().unwrap().min(HIGHEST_COST)).abs())
            .collect();
        // Rounding the weights to 8 bits alone moves a cost by up to 0.6 nats here, and a frame's by 0.3 on average.
        assert!(errors.iter().all(|&error| error < 0.8), "{errors:?}");
        assert!(errors.iter().sum::<f32>() / (errors.len() as f32) < 0.4, "{errors:?}");
        assert!(distance(embedding, &normalised(expected.floats().unwrap())) < 0.002);
        for cue in [cues.stress, cues.other_voices, cues.echo, cues.whisper] {
            assert!((cue - expected.float().unwrap()).abs() < 0.3);
        }
    }
    expected.finish().unwrap();
}

#[test]
fn pieces_give_the_same_bits_as_the_whole() {
    let samples = probe().repeat(5);
    let mut random = fastrand::Rng::with_seed(3);
    for longest in [7, 200, 5000] {
        let (mut listener, mut rest) = (Listener::new(&Model::default()), &samples[..]);
        while let Some(piece) = rest.split_off(..random.usize(1..longest).min(rest.len().max(1))) {
            listener.push(piece);
        }
        assert!(listener.finish().of_the_near_voice(&samples) == Model::default().hear(&samples));
    }
}

#[test]
fn recordings_shorter_than_the_network_is_deep_are_heard_whole() {
    for length in (0..4000).step_by(97) {
        assert_eq!(Model::default().hear(&probe()[..length]).costs.len(), length / (STEP * HOP) * STEP);
    }
}

#[test]
fn the_model_is_within_its_budget() {
    // Each weight is a byte and is used at most once a frame, so this bounds the multiply-adds too.
    assert!(allomark_model::MODEL.len() <= 3_000_000);
}
