"""Synthetic isolated words for the phone model, whose other speech is mostly sentences."""

import random
from collections import Counter
from itertools import count, islice
from pathlib import Path

from . import kokoro, piper
from .checks import BadTake, clean_take
from .corpus import Corpus
from .phones import ACCENTS, Accent, Phones, to_espeak, to_misaki
from .recogniser import Recogniser
from .signal import Samples
from .takes import checked_words
from .wordstock import draw, with_slips

# Every English voice but the British test voices, and af_nicole, which whispers.
KOKORO_VOICES: dict[Accent, list[str]] = {
    "us": [
        *(
            f"af_{name}"
            for name in ["alloy", "aoede", "bella", "heart", "jessica", "kore", "nova", "river", "sarah", "sky"]
        ),
        *(f"am_{name}" for name in ["adam", "echo", "eric", "fenrir", "liam", "michael", "onyx", "puck", "santa"]),
    ],
    "gb": ["bf_alice", "bf_emma", "bf_isabella", "bm_fable", "bm_george", "bm_lewis"],
}
PIPER_VOICES = ("en_US-ljspeech-medium", "en_US-john-medium")
# Real American words are plentiful and British ones are not.
AMERICAN_SHARE = 0.4
SLIP_SHARES: dict[Accent, float] = {"us": 0.8, "gb": 0.2}
SPEEDS = (0.8, 1.1)
WORDS_PER_CALL = 12


class Collector:
    """Keeps the takes that pass the cheap checks, and counts the outcomes."""

    def __init__(self, folder: Path) -> None:
        self.corpus = Corpus(folder)
        self.outcomes: Counter[str] = Counter()
        self._recogniser = Recogniser()

    def offer(
        self, name: str, samples: Samples, rate: int, phones: Phones, voice: str, accent: Accent, text: str = ""
    ) -> None:
        try:
            take = clean_take(self._recogniser, samples, rate, phones)
        except BadTake as failure:
            self.outcomes[str(failure)] += 1
        else:
            self.outcomes["kept"] += 1
            self.corpus.add(name, take, rate, phones, voice, accent, text)


def add_checked_words(work: Path, folder: Path) -> int:
    """Adds the takes that were made for the bundled packs, and returns how many the folder has."""
    corpus = Corpus(folder)
    for name, phones, take in checked_words(work):
        accent = "gb" if take.voice.startswith("b") else "us"
        corpus.add(name, take.samples, kokoro.RATE, phones, take.voice, accent)
    return len(corpus.names)


def make_kokoro_words(model: kokoro.Kokoro, folder: Path, total: int) -> Counter[str]:
    """Adds words until the folder has `total`, with another voice or blend for each call."""
    collector = Collector(folder)
    names = collector.corpus.names
    last_call = int(names[-1].split("-")[0]) if names else -1
    streams = {accent: with_slips(draw(accent, seed=0), SLIP_SHARES[accent]) for accent in ACCENTS}
    generator = random.Random(0)
    for call in count():
        if len(names) >= total:
            break
        accent: Accent = "us" if generator.random() < AMERICAN_SHARE else "gb"
        voice = "+".join(generator.sample(KOKORO_VOICES[accent], generator.choice((1, 2))))
        speed = generator.uniform(*SPEEDS)
        words = list(islice(streams[accent], WORDS_PER_CALL))
        if call > last_call:
            said = model.say([to_misaki(word, accent) for word in words], voice, speed)
            for index, (word, samples) in enumerate(zip(words, said, strict=True)):
                collector.offer(f"{call:04}-{index:02}", samples, kokoro.RATE, word, voice, accent)
    return collector.outcomes


def make_piper_words(folder: Path, per_voice: int) -> Counter[str]:
    """Tries `per_voice` words with each voice."""
    collector = Collector(folder)
    for seed, voice in enumerate(PIPER_VOICES, start=1):
        model = piper.Piper(voice)
        generator = random.Random(seed)
        done = max((name for name in collector.corpus.names if name.startswith(voice)), default="")
        for index, word in enumerate(islice(draw("us", seed), per_voice)):
            name, speed = f"{voice}-{index:04}", generator.uniform(*SPEEDS)
            if name > done:
                collector.offer(name, model.say(to_espeak(word, "us"), speed), piper.RATE, word, voice, "us")
    return collector.outcomes
