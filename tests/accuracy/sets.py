"""Reads a speech set, splits it in two, and has the command assess it."""

import csv
import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

Row = dict[str, str]
Json = dict[str, Any]
Outcomes = list[tuple[Row, Json]]

ROOT = Path(__file__).resolve().parents[2]
FOLDER = Path(os.environ.get("ALLOMARK_SPEECH", ROOT.parent / "shared/speech"))
PARTS = ("tuning", "reporting", "whole")

# Where a corpus's file names hold the speaker: Hillenbrand, Speech Commands, speechocean762 and TIMIT.
SPEAKER = re.compile(r"hvd-([bgmw]\d\d)|sc-[a-z]+-([0-9a-f]+)_|so-(\d{5})|timit-dr\d-(\w+)-")
# Some sets have few speakers, and this byte divides them most evenly. Another would put tuned speech in the report.
HASH_BYTE = 5


def speaker(row: Row) -> str | None:
    found = SPEAKER.match(Path(row["audio"]).name)
    return "".join(found.groups("")) if found else None


def word(row: Row) -> str:
    """The file's name without its corpus and its condition, so that an altered copy goes with its original."""
    name = Path(row["audio"]).stem.split("-", 1)[-1]
    return name.removesuffix(f"-{row.get('condition') or row.get('group')}")


def half(row: Row) -> str:
    """By speaker, or by word where the speaker is not known. A take is in the same half of every set that has it."""
    return PARTS[hashlib.sha256((speaker(row) or word(row)).encode()).digest()[HASH_BYTE] % 2]


def is_in(part: str, row: Row) -> bool:
    return part in ("whole", half(row))


def read_table(path: Path) -> list[Row]:
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def read(folder: Path, name: str) -> list[Row]:
    """A set's rows, each with the whole path of its audio."""
    folder = folder.resolve()
    return [row | {"audio": str(folder / row["audio"])} for row in read_table(folder / f"{name}.tsv")]


def assess(command: list[str], rows: list[Row]) -> Outcomes:
    """Each row with its result. The command is given the audio and the prompt, never the answer."""
    prompt = "phones" if "phones" in rows[0] else "text"
    attempts = list(dict.fromkeys((row["audio"], row[prompt]) for row in rows))
    with tempfile.TemporaryDirectory() as folder:
        batch = Path(folder, "batch.tsv")
        batch.write_text("".join("\t".join(line) + "\n" for line in [("audio", prompt), *attempts]), "utf-8")
        call = [command[0], "assess", "--batch", str(batch), "--json", *command[1:]]
        done = subprocess.run(call, capture_output=True, encoding="utf-8", check=False)
    results = dict(zip(attempts, map(json.loads, done.stdout.splitlines())))
    for (audio, said), result in results.items():
        if result["status"] == "error":
            sys.exit(f"{audio} as {said!r}: {result['message']}")
    if len(results) != len(attempts):
        sys.exit(f"{command[0]} gave {len(results)} results for {len(attempts)} attempts: {done.stderr.strip()}")
    return [(row, results[row["audio"], row[prompt]]) for row in rows]


def assess_set(command: list[str], folder: Path, name: str, part: str = "whole") -> Outcomes:
    accent = ["--accent", "gb"] if name.endswith("-gb") else []
    return assess(command + accent, [row for row in read(folder, name) if is_in(part, row)])
