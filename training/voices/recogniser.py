"""pocketsphinx, as a check on takes that is independent of the project's own model."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from pocketsphinx import Decoder

from .phones import Phones, bare, sounds
from .signal import RECOGNISER_RATE, Samples

FRAMES_PER_SECOND = 100
# The models have never met digital silence, so takes are padded and given a noise floor.
PADDING_SECONDS = 0.15
NOISE_FLOOR = 3e-4
# The model is American; these are its nearest sounds to the British vowels.
NEAREST = {"OH": ["AA"], "IA": ["IH", "AH"], "EA": ["EH"], "UA": ["UH", "AH"]}


class Unaligned(Exception):
    """The recogniser found no way through the sounds."""


@dataclass(frozen=True)
class Mark:
    """One sound of a take, in seconds."""

    label: str
    start: float
    end: float


def _american(phone: str) -> list[str]:
    return NEAREST.get(bare(phone), [bare(phone)])


def with_room_tone(samples: Samples) -> Samples:
    padded = np.pad(samples, round(PADDING_SECONDS * RECOGNISER_RATE))
    return np.asarray(padded + np.random.default_rng(0).normal(0, NOISE_FLOOR, len(padded)), dtype=np.float32)


class Recogniser:
    """Works on samples at RECOGNISER_RATE."""

    def __init__(self) -> None:
        self._decoder = Decoder(
            lm=None, dict=None, bestpath=False, beam=1e-80, wbeam=1e-60, pbeam=1e-80, loglevel="FATAL"
        )

    def choose(self, samples: Samples, candidates: Sequence[Phones]) -> Phones | None:
        """The candidate that fits best; of two that the model cannot tell apart, the first."""
        words = {self._word(phones): phones for phones in reversed(candidates)}
        grammar = self._decoder.create_fsg("choice", 0, 1, [(0, 1, 1.0, word) for word in words])
        self._decoder.add_fsg("choice", grammar)
        self._decoder.activate_search("choice")
        self._decode(samples)
        heard = self._decoder.hyp()
        return words.get(heard.hypstr) if heard else None

    def same(self, first: Phones, second: Phones) -> bool:
        """Whether the model has one spelling for both."""
        return self._word(first) == self._word(second)

    def mark(self, samples: Samples, phones: Phones) -> list[Mark]:
        """Forced alignment: one mark for each sound."""
        if self.choose(samples, [phones]) is None:
            raise Unaligned
        try:
            self._decoder.set_alignment()
            self._decode(samples)
        except RuntimeError as failure:
            raise Unaligned from failure
        word = next(w for w in self._decoder.get_alignment() if w.name == self._word(phones))
        units = iter([(unit.start, unit.start + unit.duration) for unit in word])
        duration = len(samples) / RECOGNISER_RATE

        def seconds(frame: int) -> float:
            return round(min(max(frame / FRAMES_PER_SECOND - PADDING_SECONDS, 0), duration), 3)

        spans = [(phone, [next(units) for _ in _american(phone)]) for phone in sounds(phones)]
        return [Mark(phone, seconds(span[0][0]), seconds(span[-1][1])) for phone, span in spans]

    def _word(self, phones: Phones) -> str:
        units = [unit for phone in sounds(phones) for unit in _american(phone)]
        word = "_".join(units).lower()
        if self._decoder.lookup_word(word) is None:
            self._decoder.add_word(word, " ".join(units), False)
        return word

    def _decode(self, samples: Samples) -> None:
        self._decoder.reinit_feat()
        self._decoder.start_utt()
        self._decoder.process_raw((with_room_tone(samples) * 32767).astype("<i2").tobytes(), full_utt=True)
        self._decoder.end_utt()
