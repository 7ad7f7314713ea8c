"""The tables of docs/boundaries.md."""

import re
from collections import defaultdict
from statistics import mean

from shared.bridge import ROOT

from .bridge import MODELS, Steps
from .edges import SETS, Boundary, Marked, boundaries, cross_validated, held_out_tables

PAGE = ROOT / "docs/boundaries.md"
# In the order in which the first table adds them.
STEPS: dict[str, Steps] = {
    "end-point candidates": {"end_points": False},
    "vocalic-consonant cues": {"cues": 0},
    "second pass, own patterns": {"own_patterns": 0},
    "transition models": {"transitions": 0},
    "closure and burst apart": {"bursts": False},
    "duration weights": {"duration_weights": 0},
}
OFF_BY_DEFAULT: dict[str, Steps] = {"duration limits": {"duration_limits": 1}}
ENROLLED_RECORDINGS = (1, 2, 3, 6)
# The main paper leaves out errors over this share of the allophone's length.
LARGEST_SHARE = 0.5
COLUMNS = ["Vowels: mean, ms", "within 20 ms, %", "Sentences: mean, ms", "within 20 ms, %"]


def table(header: list[str], rows: list[list[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---", *["---:"] * (len(header) - 1)], *rows])


def summary(found: list[Boundary]) -> list[str]:
    errors = [abs(boundary.error_ms) for boundary in found]
    return [f"{mean(errors):.1f}", f"{100 * mean(error <= 20 for error in errors):.1f}"]


def row(name: str, found: list[Boundary]) -> list[str]:
    return [name, *(cell for one in SETS for cell in summary([b for b in found if b.marked.set_name == one]))]


def added(marked: list[Marked], models: str) -> str:
    rows = [row("the warp alone", boundaries(marked, None, models))]
    for done, name in enumerate(["offsets", *STEPS]):
        off = {key: value for step in list(STEPS.values())[done:] for key, value in step.items()}
        rows.append(row(f"+ {name}", cross_validated(marked, off, models)))
    rows += [
        row(f"+ {name} (off by default)", cross_validated(marked, on, models)) for name, on in OFF_BY_DEFAULT.items()
    ]
    return table(["Steps", *COLUMNS], rows)


def removed(marked: list[Marked], models: str) -> str:
    rows = [row(name, cross_validated(marked, off, models)) for name, off in STEPS.items()]
    rows.append(row("offsets", boundaries(marked, {"offsets": False}, models)))
    rows.append(row("labels (classes inferred)", cross_validated(marked, {}, models, unlabelled=True)))
    return table(["The default steps, without", *COLUMNS], rows)


def enrolment(marked: list[Marked], models: str) -> str:
    folds, rows = held_out_tables(marked, {}, models), []
    for count in (0, *ENROLLED_RECORDINGS):
        found = []
        for own, tables in folds:
            for index, one in enumerate(own):
                found += boundaries([one], {}, tables, (own[index + 1 :] + own[:index])[:count])
        rows.append(row(str(count), found))
    strangers = [folds[index - 1][0][: ENROLLED_RECORDINGS[-1]] for index in range(len(folds))]
    found = [b for (own, tables), stranger in zip(folds, strangers) for b in boundaries(own, {}, tables, stranger)]
    return table(["Recordings enrolled", *COLUMNS], [*rows, row("another speaker's", found)])


def shares(marked: list[Marked], models: str) -> str:
    groups = defaultdict(list)
    for boundary in cross_validated(marked, {}, models):
        kind = boundary.transition[1].removeprefix("final-").replace("-", " ") if boundary.transition else None
        names = (
            ["Vowels"]
            if boundary.marked.set_name == "vowel-edges"
            else ["Sentences", *([f"Sentences: {kind}"] * bool(kind))]
        )
        for name in names if boundary.length else []:
            groups[name].append(abs(boundary.error_ms) / 1000 / (boundary.length or 1))
    rows = []
    for name, found in sorted(groups.items(), key=lambda group: (group[0] != "Vowels", group[0])):
        kept = [share for share in found if share <= LARGEST_SHARE]
        rows.append([name, str(len(found)), f"{100 * mean(kept):.1f}", f"{100 * (1 - len(kept) / len(found)):.1f}"])
    return table(["Allophones", "Count", "Mean error, % of length", "Left out, %"], rows)


def write(marked: list[Marked]) -> str:
    """Replaces the table after each of the page's markers, and returns them all."""
    page, models = PAGE.read_text(), MODELS.read_text()
    tables = {make.__name__: make(marked, models) for make in (added, removed, enrolment, shares)}
    for name, text in tables.items():
        page, count = re.subn(rf"(<!-- table: {name} -->\n\n)(\|.*\n)*", rf"\g<1>{text}", page)
        if count != 1:
            raise SystemExit(f"{PAGE} must have one marker for the table {name!r}")
    PAGE.write_text(page)
    return "\n".join(tables.values())
