"""Frame labels. A small published alignment starts the model off; from then on it labels the rest itself."""

import re
from collections.abc import Iterator

import numpy as np

from . import bridge
from .bridge import HOP, PARTS, RATE, Floats, Ints
from .corpora import GUESSED, Utterance
from .network import ROW_FRAMES, SILENCE, UNITS, Network, listen

BRITISH = {"AE": "TRAP", "AO": "THOUGHT", "ER": "NURSE"}
# Until the model has learnt a British unit, the nearest American one finds its frames.
STAND_INS = {"TRAP": "AE", "THOUGHT": "AO", "NURSE": "AH", "OH": "AO", "IA": "IH", "EA": "EH", "UA": "UH"}
NEVER_SKIPPED = 10_000
PRIOR_WEIGHT = 0.6
# An utterance whose frames cost more than this on average is mistranscribed or misaligned.
WORST_FIT = 3.0


def unit_of(phone: str, accent: str = "us") -> int:
    phone = phone.removesuffix(GUESSED)
    name = "AX" if phone == "AH0" else phone.rstrip("012")
    return bridge.units()[BRITISH.get(name, name) if accent == "gb" else name]


def costs_of(posteriors: Floats, network: Network) -> Floats:
    """Frames by parts by units, in nats above the best."""
    costs = (PRIOR_WEIGHT * np.log(network.prior.numpy() + 1e-4) - posteriors).reshape(-1, PARTS, UNITS)
    costs[:, :, SILENCE] = costs[:, :1, SILENCE]
    relative: Floats = costs - costs.min(axis=(1, 2), keepdims=True)
    return relative


def read_given(utterance: Utterance) -> None:
    assert utterance.given is not None
    interval = r'xmin = ([\d.]+)\s+xmax = ([\d.]+)\s+text = "(.*)"'
    words, phones = (re.findall(interval, tier) for tier in utterance.given.read_text().split('name = "phones"'))
    word_ends = [float(end) for _, end, _ in words]
    segments = []
    for start, end, label in phones:
        unit = unit_of(label) if label.isupper() else SILENCE
        word = -1 if unit == SILENCE else int(np.searchsorted(word_ends, float(start) + 0.005))
        segments.append((unit, round(float(start) * RATE / HOP), round(float(end) * RATE / HOP), word, label != "spn"))
    utterance.segments = np.array(segments, np.int64)


def graph(utterance: Utterance) -> tuple[list[tuple[int, int, int, int]], list[tuple[int, str]]]:
    """Links through every pronunciation, with optional pauses, and each link's word and phone."""
    links, meanings, node = [(0, 1, SILENCE, 0)], [(-1, "")], 1
    for number, word in enumerate(utterance.words):
        if utterance.marks:
            # This corpus's stress digits cannot be trusted to tell schwa from the vowel of "cut".
            word = [word[0], [phone.replace("AH0", "AH1") for phone in word[0]]]
        start, end = node, node + sum(len(phones) - 1 for phones in word) + 1
        for phones in word:
            stops = [start, *range(node + 1, node + len(phones)), end]
            node += len(phones) - 1
            for index, phone in enumerate(phones):
                links.append((stops[index], stops[index + 1], unit_of(phone, utterance.accent), NEVER_SKIPPED))
                meanings.append((number, phone))
        links.append((end, end + 1, SILENCE, 0))
        meanings.append((-1, ""))
        node = end + 1
    return links, meanings


def trusted_marks(utterance: Utterance) -> Ints:
    """A learner's phone teaches the model only if the experts all but agreed that it was right."""
    return (np.array(utterance.marks) >= 1.8).astype(np.int64)


def align(utterance: Utterance, costs: Floats) -> None:
    if utterance.accent == "gb":
        for unit, stand_in in STAND_INS.items():
            mine, other = bridge.units()[unit], bridge.units()[stand_in]
            costs[:, :, mine] = np.minimum(costs[:, :, mine], costs[:, :, other] + 0.5)
    links, meanings = graph(utterance)
    path = [
        (link, start, end) for link, start, end in bridge.align(links, costs, 12.0) if end > start or meanings[link][1]
    ]
    segments = np.array([(links[link][2], start, end, meanings[link][0], 1) for link, start, end in path], np.int64)
    utterance.segments = np.zeros((0, 5), np.int64)
    if not path or (segments[:, 2] == segments[:, 1]).any():
        return
    fits = np.array([costs[start:end, :, unit].min(axis=1).mean() for unit, start, end, _, _ in segments])
    spoken = segments[:, 0] != SILENCE
    segments[:, 4] = [not meanings[link][1].endswith(GUESSED) for link, _, _ in path]
    if utterance.marks:
        segments[spoken, 4] = trusted_marks(utterance)
    elif fits[spoken].mean() > WORST_FIT * (1.5 if utterance.corpus == "synthetic" else 1):
        return
    utterance.segments = segments
    utterance.said = [
        [meanings[link][1] for link, _, _ in path if meanings[link][0] == w] for w in range(len(utterance.words))
    ]


def heard(utterances: list[Utterance], network: Network) -> Iterator[tuple[Utterance, Floats, Floats]]:
    """Each utterance with its log posteriors and embeddings."""
    waiting: list[Utterance] = []
    for index, utterance in enumerate(utterances):
        waiting.append(utterance)
        if sum(len(u.samples) for u in waiting) > ROW_FRAMES * HOP or index == len(utterances) - 1:
            outputs = listen(network, [bridge.features(u.audio()) for u in waiting])
            yield from ((u, logs, embedded) for u, (logs, embedded) in zip(waiting, outputs, strict=True))
            waiting = []


def relabel(utterances: list[Utterance], network: Network) -> None:
    for utterance, posteriors, _ in heard([u for u in utterances if not u.given], network):
        align(utterance, costs_of(posteriors, network))
