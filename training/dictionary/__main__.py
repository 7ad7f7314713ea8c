"""Remakes one of the dictionary crate's generated files. docs/phonetics.md gives their order."""

import argparse
from importlib import import_module

from .sources import CRATE

FILES = {"american": "tables/american.tsv", "ranks": "tables/ranks.tsv", "guesses": "guesses.bin"}

parser = argparse.ArgumentParser(prog="python -m dictionary", description=__doc__)
parser.add_argument("what", choices=FILES)
what = parser.parse_args().what
import_module(f"dictionary.{what}").write(CRATE / FILES[what])
