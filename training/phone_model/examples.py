"""Makes training clips: speech as other speakers might have said it, at another pace, elsewhere."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from shared import bridge
from shared.bridge import BANDS, HOP, PARTS, Floats, Ints

from .conditions import Conditions
from .excerpts import Excerpt, held
from .network import CUES, GAP, ROW_FRAMES, STATES, pack
from .occurrences import SHORTEST_FULL_VOWEL
from .sounds import PAUSE
from .sources import Said, Sources
from .units import SILENCE, UNITS
from .utterances import Utterance

# These speakers have many accents, so their vowels blur the targets: "up" is often said with the vowel of "stop".
VOWEL_WEIGHTS = {"commands": 0.35, "common-voice": 0.7}
# From which pitch up, in hertz, a voice gets which range of frequency warps. Women are made into children, but men
# are not: a warp moves the pitch far less than growing up does, and the model may use the pitch to judge a vowel.
WARPS = ((260, (0.9, 1.14)), (165, (0.86, 1.3)), (0, (0.87, 1.18)))
NO_SPEECH_SHARE = 0.025
# How many times longer a vowel may become, in a cited word and elsewhere, and the most frames that it may reach.
DRAWN_OUT, LONGEST_VOWEL = {True: (0.9, 2.1), False: (0.5, 1.35)}, 32
# How many times higher the first formant may become. The mouth opens wider for a word said alone.
JAW = {True: (0.97, 1.12), False: (0.95, 1.06)}
# The level looks this many frames ahead. Before that, a neighbour's voice is as loud to the model as the speaker's.
LEVEL_AHEAD = 10


@dataclass
class Clip:
    features: Floats
    states: NDArray[np.bool_]
    """For each frame, the states that it may be."""
    weights: Floats
    cues: Floats
    """From 0 to 1; negative where they are unknown."""
    sounds: NDArray[np.intp]
    """The number of each frame's sound."""


@dataclass
class Row:
    features: Tensor
    present: Tensor
    states: Tensor
    weights: Tensor
    cues: Tensor
    sounds: Tensor


@cache
def states_of(units: tuple[int, ...], is_wrong: bool) -> NDArray[np.bool_]:
    """The states that each part of a sound may be."""
    states = np.zeros((PARTS, PARTS, UNITS), bool)
    for part in range(PARTS):
        states[part, slice(None) if is_wrong else 0 if units == (SILENCE,) else part, list(units)] = True
    return (states ^ is_wrong).reshape(PARTS, STATES)


class Examples:
    def __init__(self, utterances: list[Utterance], conditions: Conditions) -> None:
        self.conditions, self.random, self.chance = conditions, conditions.random, conditions.chance
        self.sources = Sources(utterances, self.random)

    def drawn_out(self, said: Said) -> Excerpt:
        excerpt, times = said.excerpt, self.random.uniform(*DRAWN_OUT[said.is_cited])
        for index, (sound, length) in enumerate(zip(excerpt.sounds, excerpt.lengths, strict=True)):
            more = min(int(length * (times - 1)), LONGEST_VOWEL - length)
            if sound.is_vowel and length >= SHORTEST_FULL_VOWEL and more > 0:
                excerpt = held(excerpt, index, more)
        return excerpt

    def pace(self, said: Said) -> tuple[Ints, NDArray[np.intp], NDArray[np.float64]]:
        """Where each new frame lies in the samples, its segment, and how far through that segment it is."""
        lengths = said.excerpt.lengths
        overall = self.random.uniform(0.85, 1.4) if said.is_cited else self.random.uniform(0.75, 1.2)
        stretch = overall * np.exp(self.random.normal(0, 0.1, len(lengths)))
        is_pause = np.array([sound.units == PAUSE.units for sound in said.excerpt.sounds])
        stretch[is_pause] = np.minimum(1, 35 / lengths[is_pause].clip(1))
        stretch[[0, -1]] = 1
        ends = np.cumsum(lengths * stretch)
        times = np.arange(self.random.random(), ends[-1], 1.0)
        owners = np.searchsorted(ends, times, side="right")
        through = 1 - (ends[owners] - times) / (lengths * stretch)[owners]
        return ((said.excerpt.starts[owners] + through * lengths[owners]) * HOP).astype(np.int64), owners, through

    def warp(self, utterance: Utterance) -> float:
        low, high = next(limits for lowest, limits in WARPS if utterance.labels.pitch >= lowest)
        return float(np.exp(self.random.triangular(np.log(low), 0.01, np.log(high))))

    def damage(self, features: Floats) -> None:
        if self.chance(0.08):
            # A noise gate or a codec leaves holes where the sound is weak.
            features[features < self.random.uniform(-1.4, -0.7)] = -1.75
        if self.chance(0.25):
            band, width = self.random.integers(BANDS - 2), self.random.integers(2, 7)
            features[:, band : band + width] = features[:, max(band - 2, 0) : band + width + 2].mean(1, keepdims=True)

    def speech(self) -> Clip:
        company = self.conditions.company()
        said = self.sources.draw(company != "nobody")
        said.excerpt = self.drawn_out(said)
        samples, sounds, lengths = said.excerpt.samples, said.excerpt.sounds, said.excerpt.lengths
        self.conditions.fidget(samples, int(lengths[0]), int(lengths[-1]))
        is_vowel = np.array([sound.is_vowel for sound in sounds])
        centres, owners, through = self.pace(said)
        scene, warp = self.conditions.spoil(samples, company, may_whisper=True), self.warp(said.utterance)
        floor = self.random.uniform(0.5, 1.0) if self.chance(0.3 if company == "nobody" else 0.75) else 0.0
        voice = warp, self.random.uniform(*JAW[said.is_cited])
        features = bridge.features(scene.samples, centres, voice, self.conditions.channels.microphone(warp), floor)
        self.damage(features)

        weights = np.array([sound.weight for sound in sounds], np.float32) * (1 - 0.6 * scene.cues[2])
        # A vowel of 60 ms rarely reaches its target.
        weights[is_vowel & (lengths < SHORTEST_FULL_VOWEL)] *= 0.5
        weights[is_vowel] *= VOWEL_WEIGHTS.get(said.utterance.corpus, 1)
        weights = weights[owners]
        cues = np.array([(-1 if one.is_stressed is None else one.is_stressed, *scene.cues) for one in sounds])[owners]
        if company == "neighbour" and not floor:
            unknown = slice(max(0, int((owners == 0).sum()) - LEVEL_AHEAD))
            weights[unknown], cues[unknown] = 0, -1
        states = np.array([states_of(sound.units, sound.is_wrong) for sound in sounds])
        parts = (through * PARTS).astype(np.int64).clip(0, PARTS - 1)
        return Clip(features, states[owners, parts], weights, cues, owners)

    def no_speech(self) -> Clip:
        scene = self.conditions.spoil(self.conditions.noises.no_speech(int(self.random.integers(40, 110)) * HOP))
        features = bridge.features(scene.samples, gains=self.conditions.channels.microphone(1.0))
        count, cues = len(features), np.array([-1, 0, -1, 0], np.float32)
        states = np.tile(states_of(PAUSE.units, False)[0], (count, 1))
        return Clip(features, states, np.ones(count, np.float32), np.tile(cues, (count, 1)), np.zeros(count, np.intp))

    def row(self) -> Row:
        clips: list[Clip] = []
        while sum(len(clip.weights) + GAP for clip in clips) < ROW_FRAMES - 60:
            clips.append(self.no_speech() if self.chance(NO_SPEECH_SHARE) else self.speech())
        features, present, places = pack([clip.features for clip in clips])
        states, weights = np.ones((len(present), STATES), bool), np.zeros(len(present), np.float32)
        cues, sounds = np.full((len(present), CUES), -1, np.float32), np.zeros(len(present), np.int64)
        for clip, place in zip(clips, places, strict=True):
            kept = slice(place.stop - place.start)
            states[place], weights[place], cues[place] = clip.states[kept], clip.weights[kept], clip.cues[kept]
            sounds[place] = sounds.max() + 1 + clip.sounds[kept]
        return Row(features, present, *map(torch.from_numpy, (states, weights, cues, sounds)))
