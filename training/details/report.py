"""How often each detail catches the other allophone, and how often it blames the right one."""

import re
from collections import defaultdict
from collections.abc import Iterable

from .readings import SETS, Reading
from .scales import HIGH, LOW, Scale, fit

FOLDS = 5
# The expected allophone, and the real speech that stands for its lapse.
CONTRASTS = {
    ("ASPIRATION", HIGH): ("Aspirated p, t, k", "the stop after s"),
    ("STOP_VOICING", HIGH): ("Final b, d, g", "final p, t, k"),
    ("FRICATIVE_VOICING", HIGH): ("Final voiced fricative or affricate", "the voiceless ones"),
    ("STRENGTH", LOW): ("Schwa", "a full vowel without the main stress"),
    ("PROMINENCE", HIGH): ("Word stress", "the stress on another syllable"),
}

Judged = list[tuple[Reading, Scale]]


def held_out(readings: list[Reading]) -> Judged:
    """Each reading with a scale that was fitted without its speaker."""
    folds = {speaker: index % FOLDS for index, speaker in enumerate(sorted({r.speaker for r in readings}))}
    scales = [fit([r for r in readings if folds[r.speaker] != fold]) for fold in range(FOLDS)]
    return [(r, scales[folds[r.speaker]][r.measure]) for r in readings]


def rate(judged: Judged, measure: str, expected: bool, said: bool) -> str:
    """The share of sounds with a lapse. A stressed vowel is one sound, however many rivals it has."""
    lapses: dict[object, bool] = defaultdict(bool)
    for number, (reading, scale) in enumerate(judged):
        if (reading.measure, reading.is_high) == (measure, said):
            sound = (reading.corpus, reading.place) if said == expected else number
            lapses[sound] |= scale.is_lapse(reading, expected)
    return f"{100 * sum(lapses.values()) / len(lapses):.1f} ({len(lapses)})" if lapses else ""


def table(header: list[str], rows: Iterable[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [header, ["---"] * len(header), *rows])


def tables(natives: list[Reading], words: list[Reading], scales: dict[str, Scale]) -> str:
    contrasts = [(measure, end, *names) for (measure, end), names in CONTRASTS.items()]
    corpora = held_out(natives)
    sets = {name: [(r, scales[r.measure]) for r in words if r.corpus == name] for name in SETS}
    isolated = sets["words"] + sets["vowels"] + sets["commands"]
    both_sides = table(
        ["Expected", "Said instead", "Hits, corpora", "False alarms, corpora", "Hits, isolated words"],
        (
            [
                *names,
                rate(corpora, measure, end, not end),
                rate(corpora, measure, end, end),
                rate(isolated, measure, end, not end),
            ]
            for measure, end, *names in contrasts
        ),
    )
    by_set = table(
        ["False alarms on", *(f"`{name}`" for name in SETS)],
        ([name, *(rate(judged, measure, end, end) for judged in sets.values())] for measure, end, name, _ in contrasts),
    )
    return f"{both_sides}\n\n{by_set}"


def with_tables(page: str, new: str) -> str:
    return re.sub(r"(?s)(?<=<!-- measured -->\n).*(?=<!-- end -->)", lambda _: f"\n{new}\n\n", page)
