"""Measures the command on the speech sets, and fails if it is worse than docs/accuracy.md says."""

import argparse
import os
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from figures import SETS, Figures, assess

ROOT = Path(__file__).resolve().parents[2]
DOCUMENT = ROOT / "docs/accuracy.md"
CHECKED_COLUMN = "Phonetic"
LOWER_IS_BETTER = ("false-alarms", "neighbours-blamed", "passed", "unsure", "mean-ms")
# The same build gives the same figures; these leave room for another processor's rounding to tip a few takes.
MARGINS = {"auc": 0.005, "pcc": 0.01, "f1": 0.015, "mean-ms": 0.4, "worst": 2.5}
MARGIN_IN_POINTS = 1.5


def cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.strip().strip("|").split("|")]


def entries(lines: list[str], column: str) -> Iterator[tuple[int, list[str], int]]:
    """Each row of the tables of sets and figures that have the column: its line, its cells and the column's place."""
    header: list[str] = []
    for number, line in enumerate(lines):
        row = cells(line)
        if row[:2] == ["Set", "Figure"] or not line.startswith("|"):
            header = row
        elif column in header and row[0] in SETS:
            yield number, row, header.index(column)


def has_fallen(figure: str, measured: float, documented: float) -> bool:
    loss = measured - documented if figure.startswith(LOWER_IS_BETTER) else documented - measured
    return loss > MARGINS.get(figure, MARGIN_IN_POINTS)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Flags after -- go to allomark.")
    parser.add_argument("command", nargs="+", metavar="ALLOMARK")
    parser.add_argument("--write", metavar="COLUMN", help="fill this column of the document's tables instead")
    parser.add_argument("--sets", type=Path, default=os.environ.get("ALLOMARK_SPEECH", ROOT.parent / "shared/speech"))
    arguments = parser.parse_intermixed_args()
    if not arguments.sets.is_dir():
        print(f"Accuracy was NOT checked: there are no speech sets in {arguments.sets}. See docs/accuracy.md.")
        return 0

    @cache
    def measured(name: str) -> Figures:
        figures = SETS[name](assess(arguments.command, arguments.sets / f"{name}.tsv"))
        print(name, *(f"{figure}={value}" for figure, value in figures.items()), flush=True)
        return figures

    lines, column = DOCUMENT.read_text("utf-8").splitlines(), arguments.write or CHECKED_COLUMN
    found, fallen = list(entries(lines, column)), []
    if not found:
        sys.exit(f"{DOCUMENT} has no column {column!r}")
    for number, row, place in found:
        value = measured(row[0])[row[1]]
        if arguments.write:
            row[place] = f"{value:.3f}" if row[1] in ("auc", "pcc", "f1") else f"{value:.1f}"
            lines[number] = f"| {' | '.join(row)} |"
        elif has_fallen(row[1], value, float(row[place])):
            fallen.append(f"{row[0]}: {row[1]} is {value}, and the document says {row[place]}")
    if arguments.write:
        DOCUMENT.write_text("\n".join(lines) + "\n", "utf-8")
    print(*fallen or [f"{len(found)} figures {'written' if arguments.write else 'hold'}."], sep="\n")
    return int(bool(fallen))


if __name__ == "__main__":
    sys.exit(main())
