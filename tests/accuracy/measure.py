#!/usr/bin/env python3
"""Prints the figures of the speech sets. Set constants on the tuning half, and publish the reporting half.

tests/accuracy/measure.py target/release/allomark [SET...] [--part PART] [--json] [-- ALLOMARK FLAGS]
"""

import argparse
import json
import sys
from pathlib import Path

import sets
from figures import SETS, line, of_part


def main() -> None:
    cut = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("allomark")
    parser.add_argument("names", nargs="*", metavar="SET", help=f"{', '.join(SETS)} (default: all that are there)")
    parser.add_argument("--part", choices=[*sets.PARTS, "each"], default="whole", help="default: whole")
    parser.add_argument("--json", action="store_true", help="print one object: {set: {part: {figure: value}}}")
    parser.add_argument("--sets", type=Path, default=sets.FOLDER, metavar="FOLDER")
    args = parser.parse_intermixed_args(sys.argv[1:cut])
    present = [name for name in SETS if (args.sets / f"{name}.tsv").exists()]
    if not present:
        sys.exit(f"The speech sets are not in {args.sets}; name their folder with --sets.")
    if unknown := set(args.names) - set(present):
        parser.error(f"there is no set {', '.join(sorted(unknown))} in {args.sets}")

    assessed, parts = ("whole", sets.PARTS) if args.part == "each" else (args.part, (args.part,))
    measured = {}
    for name in args.names or present:
        outcomes = sets.assess_set([args.allomark, *sys.argv[cut + 1 :]], args.sets, name, assessed)
        measured[name] = {part: of_part(name, outcomes, part) for part in parts}
        for part in () if args.json else parts:
            print(line(name if args.part == "whole" else f"{name} {part}", measured[name][part]), flush=True)
    if args.json:
        print(json.dumps(measured))


if __name__ == "__main__":
    main()
