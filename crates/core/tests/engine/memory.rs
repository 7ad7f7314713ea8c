//! Memory: none is allocated per frame, it grows in proportion to length, and none is left behind.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use allomark_core::{Engine, Method, Options};

use crate::speech::*;

#[derive(Clone, Copy, Default)]
struct Usage {
    allocations: usize,
    held: isize,
    peak: isize,
}

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(Usage { allocations: 0, held: 0, peak: 0 }) });

/// Counts each thread's own allocations, so that other tests do not disturb these.
struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call is passed on to the system's allocator unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Usage { allocations, held, peak } = USAGE.get();
        let held = held + layout.size() as isize;
        USAGE.set(Usage { allocations: allocations + 1, held, peak: peak.max(held) });
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        USAGE.set(Usage { held: USAGE.get().held - layout.size() as isize, ..USAGE.get() });
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// What `work` uses the second time, when the model and the other tables have been read.
fn usage(mut work: impl FnMut()) -> Usage {
    work();
    USAGE.set(Usage::default());
    work();
    USAGE.get()
}

#[test]
fn listening_allocates_nothing_per_frame() {
    let samples = sentence().audio.resampled(48_000).unwrap();
    let listen = |repeats: usize| {
        let mut attempt = Engine::new().listen(48_000).unwrap();
        (0..repeats).flat_map(|_| samples.samples().chunks(128)).for_each(|piece| attempt.push(piece));
    };
    // Buffers that double account for a few.
    let added = usage(|| listen(8)).allocations - usage(|| listen(1)).allocations;
    assert!(added < 40, "{added} more allocations for 2,000 more frames");
}

#[test]
fn ten_times_the_speech_takes_about_ten_times_the_memory() {
    let (engine, sentence) = (Engine::new(), sentence());
    let engine = [engine, lending(vec![sentence.take()])];
    for (engine, method) in engine.iter().zip([Method::Phonetic, Method::Spectral]) {
        let peak = |repeats: usize| {
            let mut prompt = sentence.prompt.clone();
            prompt.words = (0..repeats).flat_map(|_| sentence.prompt.words.clone()).collect();
            let (target, audio) =
                (engine.prepare(&prompt, &[]).unwrap(), audio(sentence.audio.samples().repeat(repeats)));
            usage(|| drop(engine.assess(&target, &audio, &method.into()).unwrap())).peak
        };
        let (usual, long) = (peak(1), peak(10));
        assert!(long < 15 * usual && long < 24 << 20, "{method}: {usual} bytes, then {long}");
    }
}

#[test]
fn an_attempt_leaves_nothing_behind() {
    let (engine, word) = (Engine::new(), word("seven"));
    let target = engine.prepare(&word.prompt, &word.takes()).unwrap();
    let attempts = || {
        let mut attempt = engine.listen(RATE).unwrap();
        attempt.push(word.audio.samples());
        for options in METHODS.map(Options::from) {
            engine.finish(&mut attempt, &target, &options).unwrap();
            engine.figure(&target, &attempt.audio(), &options).unwrap();
        }
    };
    let used = usage(attempts);
    assert!(used.peak > 0 && used.held == 0, "{} bytes are still held", used.held);
}
