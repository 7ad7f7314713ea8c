"""Fits the tables in crates/core/src/boundaries, and measures what each step adds.

python -m boundaries fit CORPORA WORK [SETS]   models.txt from the corpora, offsets.txt from the edge sets
python -m boundaries measure SETS              rewrites the tables in docs/boundaries.md
"""

import argparse
from pathlib import Path

from phone_model import utterances

from . import edges, models, report
from .bridge import MODELS, OFFSETS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    fit, measure = commands.add_parser("fit"), commands.add_parser("measure")
    fit.add_argument("corpora", type=Path, help="the folder of corpora that the phone model is trained on")
    fit.add_argument("work", type=Path, help="the folder in which its training left the labels")
    sets = "the folder with vowel-edges.tsv and sentence-edges.tsv"
    fit.add_argument("sets", type=Path, nargs="?", help=sets)
    measure.add_argument("sets", type=Path, help=sets)
    arguments = parser.parse_args()
    if arguments.command == "measure":
        print(report.write(edges.load(arguments.sets)))
        return
    MODELS.write_text(models.estimate(utterances.load(arguments.corpora, arguments.work)))
    if arguments.sets:
        unmoved = edges.boundaries(edges.load(arguments.sets), {"offsets": False}, MODELS.read_text())
        OFFSETS.write_text(edges.offsets_text(unmoved))


main()
