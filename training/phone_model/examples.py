"""Draws training clips: pieces of utterances, as other speakers might have said them, at another pace, elsewhere."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from . import bridge
from .bridge import HOP, PARTS, Floats, Ints
from .citations import SHORTEST, Citations
from .conditions import Conditions, rms
from .corpora import Utterance
from .network import SILENCE, UNITS

# How often each corpus is drawn from. Isolated words are what learners say, so they count for more than their hours.
SHARES = {
    "librispeech": 0.30,
    "sentences": 0.05,
    "an4": 0.05,
    "learners": 0.10,
    "commands": 0.12,
    "synthetic": 0.22,
    "words": 0.15,
}
# These speakers have many accents, so their vowels blur the targets: "up" is often said with the vowel of "stop".
VOWEL_WEIGHTS = {"learners": 0.3, "commands": 0.35}
# From which pitch up, in hertz, a voice gets which range of frequency warps.
WARPS = ((260, (0.9, 1.14)), (165, (0.88, 1.3)), (0, (0.88, 1.16)))
NO_SPEECH_SHARE, CITATION_SHARE = 0.025, 0.33
# How many times longer a vowel may be in a word said alone than it was, and the most frames that this may make it.
DRAWN_OUT, LONGEST_VOWEL = {"sentence": (0.9, 2.2), "word": (0.9, 1.45)}, 42
VOWELS = "AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW OH IA EA UA TRAP THOUGHT NURSE"
FADE = np.linspace(0, 1, 160, dtype=np.float32)


@dataclass
class Clip:
    features: Floats
    states: Ints
    weights: Floats


def lead_in(utterance: Utterance) -> Floats:
    return utterance.audio()[: max(0, utterance.segments[0, 2] - 6) * HOP]


class Examples:
    def __init__(self, utterances: list[Utterance], conditions: Conditions) -> None:
        self.conditions, self.random = conditions, conditions.random
        self.is_vowel = np.isin(np.arange(UNITS), [bridge.units()[name] for name in VOWELS.split()])
        self.pitches: dict[Path, float] = {}
        usable = [u for u in utterances if len(u.segments)]
        pools = {corpus: [u for u in usable if u.corpus == corpus] for corpus in SHARES}
        self.utterances = [u for pool in pools.values() for u in pool]
        odds = []
        for corpus, pool in pools.items():
            lengths = np.array([max(len(u.samples), 200 * HOP) for u in pool], float)
            # A corpus of a few hundred words would be learnt by heart at its full share.
            odds += (
                list(lengths / lengths.sum() * SHARES[corpus] * min(1, lengths.sum() / (2500 * 200 * HOP)))
                if pool
                else []
            )
        self.cumulative = np.cumsum(odds) / sum(odds)
        # If only the few command words came with the noise of real homes, the noise would give the word away.
        self.conditions.add_room_tones([lead_in(u) for u in pools["commands"] if u.segments[0, 0] == SILENCE])
        self.citations = Citations(pools["librispeech"], set(np.flatnonzero(self.is_vowel).tolist()))

    def excerpt(self, utterance: Utterance) -> tuple[Ints, bool]:
        """Some whole words' segments, and whether they stand alone."""
        segments = utterance.segments
        spoken = np.flatnonzero(segments[:, 3] >= 0)
        if len(utterance.words) < 3 and not utterance.given:
            return segments[spoken[0] : spoken[-1] + 1], True
        # Drawn by length, so that stressed words outnumber "the" and "of".
        lengths = np.cumsum((segments[spoken, 2] - segments[spoken, 1]) ** 2)
        word = segments[spoken[np.searchsorted(lengths, self.random.random() * lengths[-1])], 3]
        alone = self.conditions.chance(0.3)
        first = word if alone else word - self.random.integers(3)
        last = word if alone else first + self.random.integers(2, 6)
        chosen = np.flatnonzero((segments[:, 3] >= max(first, 0)) & (segments[:, 3] <= last))
        return segments[chosen[0] : chosen[-1] + 1], alone

    def cut(self, utterance: Utterance, segments: Ints) -> tuple[Floats, Ints]:
        """The excerpt's samples with silence around them: the recording's own, as far as there is any."""
        start, end, everything = segments[0, 1], segments[-1, 2], utterance.segments
        pauses = everything[everything[:, 0] == SILENCE]
        before = int((start - pauses[pauses[:, 2] == start, 1]).sum())
        after = int((pauses[pauses[:, 1] == end, 2] - end).sum())
        lead, tail = (int(self.random.choice([0, 2, 5, 8, 12, 20, 32])) for _ in range(2))
        if self.conditions.chance(0.6):
            # Mostly no made-up silence next to the recording's own noise.
            lead, tail = min(lead, before or lead), min(tail, after or tail)
        before, after = min(before, lead), min(after, tail)
        piece = utterance.samples[(start - before) * HOP : (end + after) * HOP].astype(np.float32)
        piece[: len(FADE)] *= FADE
        piece[-len(FADE) :] *= FADE[::-1]
        samples = np.zeros((lead + end - start + tail) * HOP, np.float32)
        samples[(lead - before) * HOP :][: len(piece)] = piece
        moved = segments + np.array([0, lead - start, lead - start, 0, 0])
        length = len(samples) // HOP
        return samples, np.vstack([[SILENCE, 0, lead, -1, 1], moved, [SILENCE, length - tail, length, -1, 1]])

    def pace(self, segments: Ints, slow: bool, cited: bool) -> tuple[Ints, Ints, Floats]:
        """Where each new frame lies in the samples, its segment, and how far through that segment it is."""
        lengths = segments[:, 2] - segments[:, 1]
        overall = self.random.uniform(0.85, 1.45) if slow else self.random.uniform(0.8, 1.2)
        stretch = overall * np.exp(self.random.normal(0, 0.1, len(segments)))
        full = self.is_vowel[segments[:, 0]] & (lengths >= SHORTEST)
        stretch[full] *= self.random.uniform(*DRAWN_OUT["sentence" if cited else "word"])
        stretch[full] = np.minimum(stretch[full], np.maximum(1, LONGEST_VOWEL / lengths[full]))
        stretch[segments[:, 0] == SILENCE] = np.minimum(1, 25 / lengths.clip(1))[segments[:, 0] == SILENCE]
        ends = np.cumsum(lengths * stretch)
        times = np.arange(self.random.random(), ends[-1], 1.0)
        owners = np.searchsorted(ends, times, side="right")
        through = 1 - (ends[owners] - times) / (lengths * stretch)[owners]
        return ((segments[owners, 1] + through * lengths[owners]) * HOP).astype(np.int64), owners, through

    def warp(self, utterance: Utterance) -> float:
        """Women are made into children, but men are not: a warp moves the pitch far less than growing up does,
        and the model should be able to use the pitch to judge a vowel."""
        if utterance.path not in self.pitches:
            self.pitches[utterance.path] = self.pitch(utterance)
        low, high = next(limits for lowest, limits in WARPS if self.pitches[utterance.path] >= lowest)
        return float(np.exp(self.random.triangular(np.log(low), 0.01, np.log(high))))

    def pitch(self, utterance: Utterance) -> float:
        """The median pitch in the middle of the longest vowels, in hertz."""
        vowels = utterance.segments[self.is_vowel[utterance.segments[:, 0]]]
        middles = [
            (start + end) * HOP // 2 for _, start, end, _, _ in sorted(vowels, key=lambda row: row[1] - row[2])[:5]
        ]
        frames = [utterance.samples[max(0, middle - 320) : middle + 320].astype(np.float32) for middle in middles]
        lags = [32 + np.fft.irfft(np.abs(np.fft.rfft(frame, 1024)) ** 2)[32:230].argmax() for frame in frames]
        return float(bridge.RATE / np.median(lags)) if lags else 0.0

    def speech(self) -> Clip:
        alone = cited = self.conditions.chance(CITATION_SHARE)
        if cited:
            utterance, segments = self.citations.draw(self.random)
        else:
            utterance = self.utterances[np.searchsorted(self.cumulative, self.random.random())]
            segments, alone = self.excerpt(utterance)
        samples, segments = self.cut(utterance, segments)
        level = rms(samples[segments[1, 1] * HOP : segments[-2, 2] * HOP])
        if segments[0, 2] >= 12 and self.conditions.chance(0.25):
            self.conditions.knock(samples, int(self.random.integers((segments[0, 2] - 10) * HOP)), level)
        if segments[-1, 2] - segments[-1, 1] >= 32 and self.conditions.chance(0.3):
            self.conditions.knock(samples, len(samples) - int(self.random.integers(10 * HOP)), level)
        centres, owners, through = self.pace(
            segments, alone and utterance.corpus in ("librispeech", "sentences"), cited
        )
        warp = self.warp(utterance)
        features = bridge.features(
            self.conditions.spoil(samples, level), centres, warp, self.conditions.microphone(warp)
        )
        if self.conditions.chance(0.08):
            # A noise gate or a codec leaves holes where the sound is weak.
            features[features < self.random.uniform(-1.4, -0.7)] = -1.75
        if self.conditions.chance(0.25):
            band, width = self.random.integers(bridge.BANDS - 2), self.random.integers(2, 7)
            features[:, band : band + width] = features[:, max(band - 2, 0) : band + width + 2].mean(
                axis=1, keepdims=True
            )
        units = segments[:, 0]
        weights = segments[:, 4].astype(np.float32)
        # A vowel of 60 ms rarely reaches its target.
        weights[self.is_vowel[units] & (segments[:, 2] - segments[:, 1] < SHORTEST)] *= 0.4
        weights[self.is_vowel[units]] *= VOWEL_WEIGHTS.get(utterance.corpus, 1)
        parts = np.where(units[owners] == SILENCE, 0, (through * PARTS).astype(np.int64).clip(0, PARTS - 1))
        return Clip(features, parts * UNITS + units[owners], weights[owners])

    def draw(self) -> Clip:
        if not self.conditions.chance(NO_SPEECH_SHARE):
            return self.speech()
        noise = self.conditions.no_speech(int(self.random.integers(40, 110)) * HOP)
        features = bridge.features(noise, gains=self.conditions.microphone(1.0))
        return Clip(features, np.full(len(features), SILENCE), np.ones(len(features), np.float32))
