#!/usr/bin/env python3
"""Fails if a figure is outside its bound in bounds.toml, or if docs/accuracy.md no longer tells the truth."""

import argparse
import sys
import tempfile
import tomllib
from functools import cache
from pathlib import Path

import debian
import document
import sets
from figures import SETS, Figures, line

Bounds = dict[str, dict[str, float]]

BOUNDS: dict[str, Bounds] = tomllib.loads(Path(__file__).with_name("bounds.toml").read_text("utf-8"))
# The exit status that `cargo xtask test` shows as "skipped".
SKIPPED = 77


def broken(name: str, figures: Figures, bounds: Bounds) -> list[str]:
    complaints = []
    for side, limits in bounds.items():
        sign = {"least": -1, "most": 1}[side]
        for figure, limit in limits.items():
            if sign * (figures[figure] - limit) > 0:
                complaints.append(f"{name} {figure} is {figures[figure]}, and must be at {side} {limit}")
    return complaints


def gate(name: str, figures: Figures) -> list[str]:
    print(line(name, figures), flush=True)
    return broken(name, figures, BOUNDS[name])


def check_debian(allomark: str) -> list[str]:
    complaints = []
    with tempfile.TemporaryDirectory() as folder:
        for name, rows, figures in debian.make_sets(Path(folder)):
            complaints += gate(name, figures(sets.assess([allomark], rows)))
    return complaints


def check_sets(allomark: str, folder: Path) -> list[str]:
    @cache
    def outcomes(name: str) -> sets.Outcomes:
        return sets.assess_set([allomark], folder, name)

    names = [name for name in BOUNDS if not name.startswith("debian-")]
    if absent := [name for name in names if not (folder / f"{name}.tsv").exists()]:
        return [f"{folder} lacks the sets {', '.join(absent)}"]
    complaints = [complaint for name in names for complaint in gate(name, SETS[name](outcomes(name)))]
    return complaints + document.stale(document.DOCUMENT.read_text("utf-8").splitlines(), outcomes)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("allomark")
    parser.add_argument("--debian", action="store_true", help="check the small sets made of Debian's speech instead")
    parser.add_argument("--sets", type=Path, default=sets.FOLDER, metavar="FOLDER")
    args = parser.parse_args()
    if not args.debian and not args.sets.is_dir():
        print(f"skipped: there are no speech sets in {args.sets}. See docs/accuracy.md.")
        return SKIPPED
    complaints = check_debian(args.allomark) if args.debian else check_sets(args.allomark, args.sets)
    print(*complaints or ["Every figure is within its bound."], sep="\n")
    return int(bool(complaints))


if __name__ == "__main__":
    sys.exit(main())
