"""The manually marked sets: errors against them, and the offsets that are set on them."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from shared import corpora
from shared.audio import read_audio

from .bridge import Steps, refine, warp

# Each set, and how its files' names give the speaker.
SETS: dict[str, Callable[[str], str]] = {
    "vowel-edges": lambda name: name.split("-")[1][:3],
    "sentence-edges": lambda name: name.split("-")[2],
}
# An offset needs this many examples, and is drawn towards zero as if this many more had no error.
FEWEST_EXAMPLES, DOUBT = 8, 4
SMALLEST_OFFSET_MS = 1.0
# What the accuracy benchmark counts for a sound that was not placed.
UNPLACED_MS = 100.0

HEADER = """\
# Written by `python -m boundaries fit`, from the manual marks of the two edge sets.
# offset BEFORE AFTER: ms from where the signal changes to where phoneticians mark the boundary
"""


@dataclass
class Marked:
    set_name: str
    speaker: str
    recording: int
    starts: list[float | None]
    lengths: list[float | None]
    """Known where the next sound's start is marked and no pause comes first."""


@dataclass
class Boundary:
    marked: Marked
    transition: tuple[str, ...]
    error_ms: float
    """Above zero where ours is late."""
    length: float | None


def load(folder: Path) -> list[Marked]:
    marked = []
    for name, speaker in SETS.items():
        for row in corpora.rows(folder / f"{name}.tsv"):
            starts = [None if start == "-" else float(start) for start in row["starts"].split()]
            runs = [number for number, run in enumerate(row["phones"].split("|")) for _ in run.split()]
            ends = [end if run == following else None for end, run, following in zip(starts[1:], runs, runs[1:])]
            lengths = [
                None if start is None or end is None else end - start for start, end in zip(starts, [*ends, None])
            ]
            recording = warp(read_audio(folder / row["audio"]), row["phones"])
            marked.append(Marked(name, speaker(Path(row["audio"]).name), recording, starts, lengths))
    return marked


def boundaries(
    marked: list[Marked],
    steps: Steps | None,
    tables: str,
    enrolled: list[Marked] | None = None,
    unlabelled: bool = False,
) -> list[Boundary]:
    found = []
    numbers, enrolled_numbers = ([one.recording for one in some] for some in (marked, enrolled or []))
    for one, outcome in zip(marked, refine(numbers, steps, tables, enrolled_numbers, unlabelled), strict=True):
        for sound, start, length in zip(
            outcome["sounds"] or [None] * len(one.starts), one.starts, one.lengths, strict=True
        ):
            if start is not None and sound is not None:
                found.append(Boundary(one, tuple(sound["transition"] or ()), 1000 * (sound["start"] - start), length))
            elif start is not None:
                found.append(Boundary(one, (), UNPLACED_MS, length))
    return found


def offsets_text(found: list[Boundary]) -> str:
    errors = defaultdict(list)
    for boundary in found:
        if boundary.transition:
            errors[boundary.transition].append(boundary.error_ms)
    lines = []
    for (before, after), examples in sorted(errors.items()):
        offset = -median(examples) * len(examples) / (len(examples) + DOUBT)
        if len(examples) >= FEWEST_EXAMPLES and abs(offset) >= SMALLEST_OFFSET_MS:
            lines.append(f"offset {before} {after}: {offset:.1f}\n")
    return HEADER + "".join(lines)


def held_out_tables(marked: list[Marked], steps: Steps, models: str) -> list[tuple[list[Marked], str]]:
    """Each speaker's recordings, with tables whose offsets were set on the other speakers alone."""
    found = boundaries(marked, steps | {"offsets": False}, models)
    speakers = defaultdict(list)
    for one in marked:
        speakers[one.speaker].append(one)
    return [
        (own, models + offsets_text([b for b in found if b.marked.speaker != name])) for name, own in speakers.items()
    ]


def cross_validated(marked: list[Marked], steps: Steps, models: str, unlabelled: bool = False) -> list[Boundary]:
    folds = held_out_tables(marked, steps, models)
    return [boundary for own, tables in folds for boundary in boundaries(own, steps, tables, unlabelled=unlabelled)]
