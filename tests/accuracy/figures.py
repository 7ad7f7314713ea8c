"""Assesses a speech set with the command and works out how right it was. docs/accuracy.md defines each figure."""

import bisect
import csv
import json
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

Row = dict[str, str]
Json = dict[str, Any]
Outcomes = list[tuple[Row, Json]]
Figures = dict[str, float]

ABSENT: Json = {"score": 0, "verdict": "missing", "heard": None, "start": None}
# What a boundary that was not found counts as, in milliseconds.
LOST_BOUNDARY = 100


def assess(command: list[str], listing: Path) -> Outcomes:
    """Each row of a set with its result. The command is given the audio and the prompt, never the answer."""
    with listing.open(newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    prompt = "phones" if "phones" in rows[0] else "text"
    with tempfile.TemporaryDirectory() as folder:
        batch = Path(folder, "batch.tsv")
        lines = [f"{listing.parent.resolve() / row['audio']}\t{row[prompt]}\n" for row in rows]
        batch.write_text(f"audio\t{prompt}\n" + "".join(lines))
        output = subprocess.check_output([command[0], "assess", "--batch", batch, "--json", *command[1:]], text=True)
    return list(zip(rows, map(json.loads, output.splitlines()), strict=True))


def sounds(row: Row, result: Json) -> list[Json]:
    """One for each phone of the prompt; an attempt without them counts as all missing."""
    count = len(row["phones"].replace("|", " ").split())
    found: list[Json] = result["sounds"]
    return found if len(found) == count else [ABSENT] * count


def is_fault(sound: Json) -> bool:
    return sound["verdict"] in ("wrong", "missing")


def passes(result: Json) -> bool:
    return result["status"] == "assessed" and not result["extra"] and not any(map(is_fault, result["sounds"]))


def percent(flags: Iterable[bool]) -> float:
    return round(100 * statistics.mean(list(flags) or [0]), 1)


def swaps(outcomes: Outcomes) -> Figures:
    right, swapped, neighbours = [], [], []
    for row, result in outcomes:
        others = list(sounds(row, result))
        sound, is_swap = others.pop(int(row["position"])), row["wrong"] == "1"
        if result["status"] != "assessed":
            sound = sound | {"verdict": "refused" if is_swap else "wrong"}
        if is_swap:
            swapped.append((row, sound))
            neighbours += others
        else:
            right.append((row, sound))
    scores = sorted(sound["score"] for _, sound in right)
    ranks = [bisect.bisect_left(scores, s["score"]) + bisect.bisect_right(scores, s["score"]) for _, s in swapped]
    groups = {row["group"] for row, _ in right}
    return {
        "auc": round(1 - statistics.mean(ranks) / 2 / len(scores), 3),
        "caught-at-5": percent(sound["score"] < scores[len(scores) // 20] for _, sound in swapped),
        "caught": percent(is_fault(sound) for _, sound in swapped),
        "false-alarms": percent(is_fault(sound) for _, sound in right),
        "named": percent(sound["heard"] == row["said"] for row, sound in swapped if is_fault(sound)),
        "neighbours-blamed": percent(map(is_fault, neighbours)),
    } | {
        f"false-alarms-{group}": percent(is_fault(sound) for row, sound in right if row["group"] == group)
        for group in sorted(groups)
        if len(groups) > 1
    }


def edges(outcomes: Outcomes) -> Figures:
    errors = [
        LOST_BOUNDARY if sound["start"] is None else 1000 * abs(sound["start"] - float(marked))
        for row, result in outcomes
        for sound, marked in zip(sounds(row, result), row["starts"].split(), strict=False)
        if marked != "-"
    ]
    return {"mean-ms": round(statistics.mean(errors), 1), "within-20ms": percent(error <= 20 for error in errors)}


def learners(outcomes: Outcomes) -> Figures:
    marks = [float(mark) for row, _ in outcomes for mark in row["marks"].split()]
    judged = [sound for row, result in outcomes for sound in sounds(row, result)]
    cases = list(zip(marks, map(is_fault, judged), strict=True))
    hits = sum(mark < 0.5 and fault for mark, fault in cases)
    return {
        "pcc": round(statistics.correlation(marks, [sound["score"] for sound in judged]), 3),
        "f1": round(2 * hits / sum((mark < 0.5) + fault for mark, fault in cases), 3),
        "false-alarms": percent(fault for mark, fault in cases if mark >= 1.8),
    }


def bundled_right(outcomes: Outcomes) -> Figures:
    by_word = defaultdict(list)
    for row, result in outcomes:
        by_word[row["text"]].append(passes(result))
    return {
        "words-passed": percent(passes(result) for _, result in outcomes),
        "by-word": round(statistics.mean(map(percent, by_word.values())), 1),
        "sounds-good": percent(sound["verdict"] == "good" for _, result in outcomes for sound in result["sounds"]),
    }


def bundled_wrong(outcomes: Outcomes) -> Figures:
    def located(row: Row, result: Json) -> bool:
        blamed = [sound["phone"] for sound in result["sounds"] if is_fault(sound)]
        return bool(result["extra"]) if row["kind"] == "added" else row["phone"] in blamed

    return {
        "located": percent(result["status"] == "assessed" and located(row, result) for row, result in outcomes),
        "passed": percent(passes(result) for _, result in outcomes),
    }


def not_the_word(outcomes: Outcomes) -> Figures:
    def statuses(kind: str) -> list[str]:
        return [result["status"] for row, result in outcomes if row["kind"] == kind]

    return {
        "refused-another-word": percent(status == "different-word" for status in statuses("another word")),
        "refused-no-speech": percent(status != "assessed" for status in statuses("no speech")),
    }


def conditions(outcomes: Outcomes) -> Figures:
    """Each original comes just before its altered copies."""
    kept, original_passed = defaultdict(list), False
    for row, result in outcomes:
        if row["condition"] == "original":
            original_passed = passes(result)
        elif original_passed:
            kept[row["condition"]].append(passes(result))
    each = {name: percent(flags) for name, flags in kept.items()}
    return {
        "all": percent(flag for flags in kept.values() for flag in flags),
        "worst": min(each.values(), default=0.0),
        "unsure": percent(sound["verdict"] == "unsure" for _, result in outcomes for sound in result["sounds"]),
    } | each


SETS: dict[str, Callable[[Outcomes], Figures]] = {
    "vowels": swaps,
    "commands": swaps,
    "words": swaps,
    "learners": learners,
    "bundled-right": bundled_right,
    "bundled-wrong": bundled_wrong,
    "not-the-word": not_the_word,
    "conditions": conditions,
    "vowel-edges": edges,
    "sentence-edges": edges,
}
