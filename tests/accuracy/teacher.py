#!/usr/bin/env python3
"""Measures what a teacher's recordings do to the verdicts.

    tests/accuracy/teacher.py target/release/allomark [SET...] [--sets FOLDER]

A few speakers of a set are the teacher: `allomark pack build` makes a pack of their recordings. Every other speaker
is a learner, assessed once with that pack and once with no recordings at all. The figures are those of swapped
phones in docs/accuracy.md, as means over several such panels of teachers.
"""

import argparse
import csv
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

import sets
from figures import Figures, swaps
from sets import Outcomes, Row

# The sets in which several speakers say the same words.
NAMES = ("commands", "vowels")
# Hillenbrand's children, who do not teach.
CHILD = r"[bg]\d\d"
FIGURES = ("auc", "caught-at-5", "caught", "false-alarms", "named", "neighbours-blamed")


def read_set(folder: Path, name: str) -> list[Row]:
    """A set's rows, each with its speaker."""
    return [
        row | {"speaker": sets.speaker(row) or sys.exit(f"{name}: {row['audio']} does not name its speaker")}
        for row in sets.read(folder, name)
    ]


def panels(rows: list[Row], size: int, count: int) -> list[list[str]]:
    """Teams of teachers with no speaker in common: the adults who said the most different words, dealt in turn."""
    words = defaultdict(set)
    for row in rows:
        if row["wrong"] == "0" and not re.fullmatch(CHILD, row["speaker"]):
            words[row["speaker"]].add(row["phones"])
    speakers = sorted(words, key=lambda speaker: (-len(words[speaker]), speaker))[: size * count]
    if len(speakers) < size * count:
        sys.exit(f"{count} panels of {size} need more speakers than the set's {len(speakers)} adults")
    return [speakers[first::count] for first in range(count)]


def write_table(path: Path, rows: list[Row]) -> None:
    with open(path, "w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter="\t")
        writer.writeheader()
        writer.writerows(rows)


def lay_out_lesson(folder: Path, teachers: Iterable[Row]) -> None:
    """Writes a word list and a folder of recordings, named as a teacher would name them."""
    said = {row["audio"]: row for row in teachers if row["wrong"] == "0"}
    spelling = {row["phones"]: re.sub("[^a-z]", "", row["phones"].lower()) for row in said.values()}
    write_table(folder / "list.tsv", [{"text": text, "phones": phones} for phones, text in spelling.items()])
    for number, (audio, row) in enumerate(said.items()):
        copy = folder / "recordings" / row["speaker"] / f"{spelling[row['phones']]}_{number}{Path(audio).suffix}"
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(audio, copy)


def assessed(allomark: str, rows: list[Row], *flags: str) -> Outcomes:
    """Each row with its assessment. The bundled recordings are left out, so that a pack's are the only ones."""
    return sets.assess([allomark, "--without-recordings", *flags], rows)


def figures_with_teachers(allomark: str, rows: list[Row], panel: list[str]) -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        lay_out_lesson(Path(folder), (row for row in rows if row["speaker"] in panel))
        pack = f"{folder}/lesson.allomark"
        build = [allomark, "pack", "build", f"{folder}/list.tsv", "--recordings", f"{folder}/recordings", "-o", pack]
        built = subprocess.run(build, capture_output=True, text=True, check=False)
        if built.returncode != 0:
            sys.exit(built.stderr)
        return swaps(assessed(allomark, [row for row in rows if row["speaker"] not in panel], "--pack", pack))


def report(label: str, outcomes: list[Figures]) -> None:
    means = {key: statistics.mean(outcome[key] for outcome in outcomes) for key in FIGURES}
    print(label, *(f"{key}={value:.{3 if key == 'auc' else 1}f}" for key, value in means.items()), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("allomark")
    parser.add_argument("names", nargs="*", metavar="SET", help=", ".join(NAMES))
    parser.add_argument("--sets", type=Path, default=sets.FOLDER)
    parser.add_argument("--teachers", type=int, nargs="+", default=[1, 4], help="speakers in a panel (default: 1 4)")
    parser.add_argument("--panels", type=int, default=3, help="panels to average over (default: 3)")
    args = parser.parse_intermixed_args()
    if unknown := set(args.names) - set(NAMES):
        parser.error(f"there is no set {', '.join(sorted(unknown))}")
    if not args.sets.is_dir():
        sys.exit(f"The speech sets are not in {args.sets}; name their folder with --sets.")
    for name in args.names or NAMES:
        rows = read_set(args.sets, name)
        plain = assessed(args.allomark, rows)
        for size in args.teachers:
            teams = panels(rows, size, args.panels)
            without = [swaps([pair for pair in plain if pair[0]["speaker"] not in team]) for team in teams]
            report(f"{name} teachers={size} without-recordings", without)
            taught = [figures_with_teachers(args.allomark, rows, team) for team in teams]
            report(f"{name} teachers={size} with-recordings", taught)


if __name__ == "__main__":
    main()
