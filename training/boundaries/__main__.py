"""Fits the tables in crates/core/src/boundaries, and measures what each step adds.

python -m boundaries fit CORPORA SETS     models.txt from the corpora, offsets.txt from the edge sets
python -m boundaries measure SETS         rewrites the tables in docs/boundaries.md
"""

import argparse
from pathlib import Path

from . import edges, models, report
from .bridge import MODELS, OFFSETS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    fit, measure = commands.add_parser("fit"), commands.add_parser("measure")
    fit.add_argument("corpora", type=Path, help="the folder of corpora that the phone model is trained on")
    for command in (fit, measure):
        command.add_argument("sets", type=Path, help="the folder with vowel-edges.tsv and sentence-edges.tsv")
    arguments = parser.parse_args()
    marked = edges.load(arguments.sets)
    if arguments.command == "fit":
        MODELS.write_text(models.estimate(arguments.corpora))
        OFFSETS.write_text(edges.offsets_text(edges.boundaries(marked, {"offsets": False}, MODELS.read_text())))
    else:
        print(report.write(marked))


main()
