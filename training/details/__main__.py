"""Fits crates/core/src/details/fitted.rs, and rewrites the tables in docs/details.md."""

import argparse
from pathlib import Path

from phone_model import utterances
from shared.bridge import ROOT

from . import readings, report, scales

FITTED, PAGE = ROOT / "crates/core/src/details/fitted.rs", ROOT / "docs/details.md"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m details", description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder of corpora that the phone model is trained on")
    parser.add_argument("work", type=Path, help="the folder in which its training left the labels")
    parser.add_argument("sets", type=Path, nargs="?", help="the folder of accuracy sets, which are only measured")
    arguments = parser.parse_args()
    natives = readings.read_all(readings.natives(utterances.load(arguments.corpora, arguments.work)))
    fitted = scales.fit(natives)
    FITTED.write_text(scales.rust(fitted))
    if arguments.sets:
        tables = report.tables(natives, readings.read_all(readings.test_words(arguments.sets)), fitted)
        PAGE.write_text(report.with_tables(PAGE.read_text(), tables))
        print(tables)


main()
