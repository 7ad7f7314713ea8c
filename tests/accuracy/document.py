#!/usr/bin/env python3
"""Fills in the tables of docs/accuracy.md.

A table whose first columns are Set and Figure is filled row by row, in each column that COLUMNS names. To publish
another figure, add its row with empty cells.
"""

import argparse
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import sets
from figures import of_part

DOCUMENT = sets.ROOT / "docs/accuracy.md"
# The part of a set that a column shows, and the command's flags.
COLUMNS: dict[str, tuple[str, tuple[str, ...]]] = {
    "Tuning": ("tuning", ()),
    "Reporting": ("reporting", ()),
    "Whole": ("whole", ()),
    "Spectral": ("reporting", ("--method", "spectral")),
    "No recordings": ("reporting", ("--without-recordings",)),
}
FRACTIONS = ("auc", "pcc", "f1")
# The same build gives the same figures. These leave room for another processor's rounding to tip a take.
SLACK_OF_FRACTIONS, SLACK_OF_MILLISECONDS, SLACK_OF_PERCENTAGES = 0.005, 0.2, 1.0


class Cell(NamedTuple):
    line: int
    place: int
    name: str
    figure: str
    column: str
    text: str


def split(line: str) -> list[str]:
    return [cell.strip() for cell in line.strip().removeprefix("|").removesuffix("|").split("|")]


def cells(lines: list[str]) -> Iterator[Cell]:
    header: list[str] = []
    for number, line in enumerate(lines):
        row = split(line)
        if not line.startswith("|"):
            header = []
        elif row[:2] == ["Set", "Figure"]:
            header = row
        elif not row[0].startswith("-"):
            for place, column in enumerate(header):
                if column in COLUMNS:
                    yield Cell(number, place, row[0].strip("`"), row[1].strip("`"), column, row[place])


def stale(lines: list[str], outcomes: Callable[[str], sets.Outcomes]) -> list[str]:
    """A complaint for each figure of the default method that is no longer true, for better or worse."""
    published = [cell for cell in cells(lines) if not COLUMNS[cell.column][1]]
    complaints = [] if published else [f"{DOCUMENT.name} has no table of figures"]
    for cell in published:
        value = of_part(cell.name, outcomes(cell.name), COLUMNS[cell.column][0])[cell.figure]
        slack = SLACK_OF_MILLISECONDS if cell.figure == "mean-ms" else SLACK_OF_PERCENTAGES
        if not cell.text or abs(value - float(cell.text)) > (SLACK_OF_FRACTIONS if cell.figure in FRACTIONS else slack):
            complaints.append(
                f"{cell.name} {cell.figure} ({cell.column}) is {value}, and {DOCUMENT.name} says {cell.text!r}: "
                "run tests/accuracy/document.py"
            )
    return complaints


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("allomark")
    parser.add_argument("--sets", type=Path, default=sets.FOLDER, metavar="FOLDER")
    args = parser.parse_args()
    if not args.sets.is_dir():
        parser.error(f"the speech sets are not in {args.sets}")

    @cache
    def outcomes(name: str, flags: tuple[str, ...]) -> sets.Outcomes:
        return sets.assess_set([args.allomark, *flags], args.sets, name)

    lines = DOCUMENT.read_text("utf-8").splitlines()
    for cell in list(cells(lines)):
        part, flags = COLUMNS[cell.column]
        value = of_part(cell.name, outcomes(cell.name, flags), part)[cell.figure]
        row = split(lines[cell.line])
        row[cell.place] = f"{value:.{3 if cell.figure in FRACTIONS else 1}f}"
        lines[cell.line] = f"| {' | '.join(row)} |"
    DOCUMENT.write_text("\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    main()
