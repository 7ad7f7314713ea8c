"""Bundled words in British voices that neither the references nor the phone model have heard."""

import random
from collections import Counter
from pathlib import Path

from . import kokoro, lexicon, piper
from .phones import to_espeak
from .takes import SPEEDS, Booth, file_name
from .training_words import Collector

KOKORO_VOICES = ("bf_lily", "bm_daniel")
PIPER_VOICE = "en_GB-cori-high"
WORDS_PER_VOICE = 66


def make_british_test(booth: Booth, folder: Path) -> Counter[str]:
    """Each voice tries other words. None is dropped for being hard to recognise, which would flatter the test."""
    # The first sense of a heteronym is the one that its text asks for.
    words = list({word.text: word for word in reversed(lexicon.words("gb"))}.values())
    random.Random(0).shuffle(words)
    *shares, pipers = (words[start::3][:WORDS_PER_VOICE] for start in range(3))
    collector = Collector(folder)
    for voice, share in zip(KOKORO_VOICES, shares, strict=True):
        booth.synthesise(share, voice, SPEEDS[0])
        for word in share:
            name, samples = f"{voice}-{file_name(word.phones)}", booth.raw(word, voice, SPEEDS[0])
            collector.offer(name, samples, kokoro.RATE, word.phones, voice, "gb", word.text)
    model = piper.Piper(PIPER_VOICE)
    for word in pipers:
        name, samples = f"{PIPER_VOICE}-{file_name(word.phones)}", model.say(to_espeak(word.phones, "gb"), SPEEDS[0])
        collector.offer(name, samples, piper.RATE, word.phones, PIPER_VOICE, "gb", word.text)
    return collector.outcomes
