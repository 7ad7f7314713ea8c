"""Works out how right the assessments of a speech set were. docs/accuracy.md defines each figure."""

import bisect
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterable

from sets import Json, Outcomes, Row, is_in

Figures = dict[str, float]

ABSENT: Json = {"score": 0, "verdict": "missing", "heard": None, "start": None}
# What a boundary that was not found counts as, in milliseconds.
LOST_BOUNDARY = 100


def sounds(row: Row, result: Json) -> list[Json]:
    """One for each phone of the prompt; an attempt without them counts as all missing."""
    count = len(row["phones"].replace("|", " ").split())
    found: list[Json] = result["sounds"]
    return found if len(found) == count else [ABSENT] * count


def is_fault(sound: Json) -> bool:
    return sound["verdict"] in ("wrong", "missing")


def is_noticed(sound: Json) -> bool:
    return is_fault(sound) or sound["verdict"] == "close"


def is_good(sound: Json) -> bool:
    return sound["verdict"] == "good"


def all_sounds(outcomes: Outcomes) -> list[Json]:
    return [sound for _, result in outcomes for sound in result["sounds"]]


def passes(result: Json) -> bool:
    has_additions = result["extra"] or result.get("extra_words")
    return result["status"] == "assessed" and not has_additions and not any(map(is_fault, result["sounds"]))


def copies_of_passing(outcomes: Outcomes, column: str) -> dict[str, Outcomes]:
    """The altered copies of the takes that pass, by kind. In a set, each original comes just before its copies."""
    copies, original_passed = defaultdict(list), False
    for row, result in outcomes:
        if row[column] == "original":
            original_passed = passes(result)
        elif original_passed:
            copies[row[column]].append((row, result))
    return copies


def percent(flags: Iterable[bool]) -> float:
    listed = list(flags)
    return round(100 * sum(listed) / max(len(listed), 1), 1)


def swaps(outcomes: Outcomes) -> Figures:
    right, swapped, neighbours = [], [], []
    for row, result in outcomes:
        others = list(sounds(row, result))
        sound, is_swap = others.pop(int(row["position"])), row["wrong"] == "1"
        if result["status"] != "assessed" or not result["sounds"]:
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

    def marked(test: Callable[[float], bool]) -> list[Json]:
        return [sound for mark, sound in zip(marks, judged, strict=True) if test(mark)]

    wrong, right = marked(lambda mark: mark < 0.5), marked(lambda mark: mark >= 1.8)
    return {
        "pcc": round(statistics.correlation(marks, [sound["score"] for sound in judged]), 3),
        "f1": round(2 * sum(map(is_fault, wrong)) / (len(wrong) + sum(map(is_fault, judged))), 3),
        "false-alarms": percent(map(is_fault, right)),
        "caught": percent(map(is_fault, wrong)),
        "wrong-called-good": percent(map(is_good, wrong)),
        "accent-noticed": percent(map(is_noticed, marked(lambda mark: 0.5 <= mark <= 1.2))),
        "right-good": percent(map(is_good, right)),
    }


def right_takes(outcomes: Outcomes) -> Figures:
    return {
        "passed": percent(passes(result) for _, result in outcomes),
        "refused": percent(result["status"] != "assessed" for _, result in outcomes),
        "false-alarms": percent(map(is_fault, all_sounds(outcomes))),
        "sounds-good": percent(map(is_good, all_sounds(outcomes))),
        "warned": percent(bool(result["warnings"]) for _, result in outcomes),
    }


def stress(outcomes: Outcomes) -> Figures:
    def lapses(is_moved: str) -> Iterable[bool]:
        for row, result in outcomes:
            if row["wrong"] == is_moved:
                details = [detail for sound in result["sounds"] for detail in sound["details"]]
                yield any(detail["kind"] == "stress" and not detail["ok"] for detail in details)

    return {"caught": percent(lapses("1")), "false-alarms": percent(lapses("0"))}


def foreign_sounds(outcomes: Outcomes) -> Figures:
    by_kind = defaultdict(list)
    for row, result in outcomes:
        # An attempt without sounds told the learner nothing about this one.
        sound = sounds(row, result)[int(row["position"])] if result["sounds"] else {"verdict": "unsure"}
        by_kind[row["kind"]].append(sound)
    each = {kind: percent(map(is_noticed, by_kind[kind])) for kind in sorted(by_kind) if kind != "same"}
    return {
        "noticed": round(statistics.mean(each.values()), 1),
        "worst": min(each.values()),
        "same-good": percent(map(is_good, by_kind["same"])),
    } | each


def skipped_words(result: Json) -> set[int]:
    return {index for index, word in enumerate(result["words"]) if word.get("verdict") == "skipped"}


def unsaid_words(row: Row, result: Json) -> set[int]:
    first = int(row["word"])
    end = {"skipped": first + 1, "stopped": len(result["words"])}.get(row["kind"], first)
    return set(range(first, end))


def spares_other_words(row: Row, result: Json) -> bool:
    blamed = {sound["word"] for sound in result["sounds"] if is_fault(sound)}
    return result["status"] == "assessed" and not result["extra"] and blamed <= unsaid_words(row, result)


def names_misreading(row: Row, result: Json) -> bool:
    def places(field: str) -> set[int]:
        return {entry["after"] for entry in result.get(field, [])}

    word = int(row["word"])
    match row["kind"]:
        case "added":
            return word in places("extra_words")
        case "repeated":
            # Either saying of the word may count as the extra one.
            return not places("extra_words").isdisjoint({word - 1, word})
        case "paused":
            return word in places("pauses")
        case _:
            return skipped_words(result) == unsaid_words(row, result)


def misreadings(outcomes: Outcomes) -> Figures:
    def spared(cases: Outcomes) -> float:
        return percent(spares_other_words(*case) for case in cases)

    def told(cases: Outcomes) -> float:
        return percent(spares_other_words(*case) and names_misreading(*case) for case in cases)

    by_kind = copies_of_passing(outcomes, "kind")
    misread = [case for cases in by_kind.values() for case in cases]
    originals = [result for row, result in outcomes if row["kind"] == "original"]
    return {
        "others-spared": spared(misread),
        "told": told(misread),
        "invented": percent(bool(result.get("extra_words") or skipped_words(result)) for result in originals),
        **{f"{kind}-spared": spared(cases) for kind, cases in by_kind.items()},
        **{f"{kind}-told": told(cases) for kind, cases in by_kind.items()},
    }


def bundled_right(outcomes: Outcomes) -> Figures:
    by_word = defaultdict(list)
    for row, result in outcomes:
        by_word[row["text"]].append(passes(result))
    return {
        "words-passed": percent(passes(result) for _, result in outcomes),
        "by-word": round(statistics.mean(map(percent, by_word.values())), 1),
        "sounds-good": percent(map(is_good, all_sounds(outcomes))),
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
    copies = copies_of_passing(outcomes, "condition")
    each = {name: percent(passes(result) for _, result in cases) for name, cases in copies.items()}
    return {
        "all": percent(passes(result) for cases in copies.values() for _, result in cases),
        "worst": min(each.values(), default=0.0),
        "unsure": percent(sound["verdict"] == "unsure" for sound in all_sounds(outcomes)),
    } | each


def hard_conditions(outcomes: Outcomes) -> Figures:
    def is_blamed_silently(result: Json) -> bool:
        return result["status"] in ("assessed", "different-word") and not (passes(result) or result["warnings"])

    each: Figures = {}
    blamed = []
    for name, cases in copies_of_passing(outcomes, "condition").items():
        blamed.append(percent(is_blamed_silently(result) for _, result in cases))
        each |= {f"{name}-passed": percent(passes(result) for _, result in cases), f"{name}-blamed": blamed[-1]}
    return {"blamed-silently": max(blamed, default=0.0)} | each


SETS: dict[str, Callable[[Outcomes], Figures]] = {
    "vowels": swaps,
    "commands": swaps,
    "words": swaps,
    "any-word-swaps": swaps,
    "sentence-swaps": swaps,
    "noisy-swaps": swaps,
    "rhymes": swaps,
    "rhymes-in-phrase": swaps,
    "learners": learners,
    "spanish": learners,
    "foreign-sounds": foreign_sounds,
    "any-word-us": right_takes,
    "any-word-gb": right_takes,
    "native-sentences": right_takes,
    "stress": stress,
    "misreadings": misreadings,
    "vowel-edges": edges,
    "sentence-edges": edges,
    "bundled-right": bundled_right,
    "bundled-wrong": bundled_wrong,
    "not-the-word": not_the_word,
    "conditions": conditions,
    "hard-conditions": hard_conditions,
}


def of_part(name: str, outcomes: Outcomes, part: str) -> Figures:
    return SETS[name]([(row, result) for row, result in outcomes if is_in(part, row)])


def line(label: str, figures: Figures) -> str:
    return " ".join([label, *(f"{figure}={value}" for figure, value in figures.items())])
