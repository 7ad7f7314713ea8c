"""The command line: `python -m voices --help`, from the folder training."""

import argparse
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from . import lexicon, marking, packs
from .phones import ACCENTS, Accent

# Synthesis is imported where it is used, so that marking needs no PyTorch.
if TYPE_CHECKING:
    from .kokoro import Kokoro

TARGET = packs.CRATES.parent / "target"


def _kokoro(work: Path) -> Callable[[], "Kokoro"]:
    """Loads the model when a take is first missing from the cache."""
    from .kokoro import Kokoro

    return cache(lambda: Kokoro(work))


def bundle(call: argparse.Namespace) -> None:
    from .bundle import unmarked_packs
    from .takes import CAST, Booth

    model = _kokoro(call.work)
    for accent in call.accents:
        lessons = lexicon.lessons(accent)
        words = lexicon.words(accent)
        booth = Booth(call.work, accent, model)
        takes = booth.record(words)
        print(accent, dict(booth.outcomes))
        if short := [word.text for word in words if len(takes[word.phones]) < len(CAST[accent])]:
            sys.exit(f"{accent}: too few takes passed for {', '.join(short)}; the reasons are in {call.work / 'takes'}")
        _mark_and_write(call.allomark, accent, unmarked_packs(accent, lessons, takes))
    if call.corpora:
        _add_bundled(call)


def _add_bundled(call: argparse.Namespace) -> None:
    from .training_words import add_checked_words

    print("bundled", add_checked_words(call.work, call.corpora / "synthetic" / "bundle"))


def course(call: argparse.Namespace) -> None:
    from .bundle import unmarked_volume
    from .casting import record_course
    from .course import volumes
    from .pronouncer import Pronouncer
    from .selection import Selection
    from .takes import Booth

    model = _kokoro(call.work)
    for accent in call.accents:
        planned = volumes(accent, Pronouncer(call.allomark, accent))
        booth = Booth(call.work, accent, model, (word for volume in planned for word in volume.words))
        takes = record_course(booth, accent, planned, Selection(call.allomark, accent, booth.outcomes))
        print(accent, dict(booth.outcomes))
        if silent := [" ".join(phones) for (_, phones), some in takes.items() if not some]:
            sys.exit(f"{accent}: no take passed for {', '.join(silent)}; the reasons are in {call.work / 'takes'}")
        made = {packs.folder(accent) / f"{one.name}.allomark": unmarked_volume(accent, one, takes) for one in planned}
        names = [one.name for one in lexicon.lessons(accent)] + [one.name for one in planned]
        _mark_and_write(call.allomark, accent, made, names)


def mark(call: argparse.Namespace) -> None:
    for accent in call.accents:
        _mark_and_write(call.allomark, accent, {path: packs.Pack.read(path) for path in packs.paths(accent)})


def _mark_and_write(
    allomark: Path, accent: Accent, contents: dict[Path, packs.Pack], names: list[str] | None = None
) -> None:
    """Writes nothing unless every pack can be marked."""
    for path, pack in contents.items():
        try:
            for remark in marking.mark(allomark, pack):
                print(f"{accent}: {remark}")
        except marking.MarkingError as failure:
            sys.exit(f"{accent}: {path.stem}: {failure}")
    packs.write_crate(accent, contents, names)


def _program(path: str) -> Path:
    if not Path(path).is_file():
        raise argparse.ArgumentTypeError(f"{path} is missing: run `cargo build --release --bin allomark`")
    return Path(path)


def sheet(call: argparse.Namespace) -> None:
    from .sheet import draw_sheet

    call.work.mkdir(parents=True, exist_ok=True)
    for accent in call.accents:
        draw_sheet(accent, call.seed, call.work / f"{accent}.png")
        print(call.work / f"{accent}.png")


def training_words(call: argparse.Namespace) -> None:
    from .foreign_words import make_foreign_words
    from .training_words import make_kokoro_words, make_piper_words

    folder, model = call.corpora / "synthetic", _kokoro(call.work)
    if call.bundled:
        _add_bundled(call)
    if call.foreign:
        make_foreign_words(model(), folder / "foreign", call.foreign)
    if call.kokoro:
        print("kokoro", dict(make_kokoro_words(model(), folder / "kokoro", call.kokoro)))
    if call.piper:
        print("piper", dict(make_piper_words(folder / "piper", call.piper)))


def british_test(call: argparse.Namespace) -> None:
    from .british_test import make_british_test
    from .takes import Booth

    booth = Booth(call.work, "gb", _kokoro(call.work))
    print(dict(make_british_test(booth, call.corpora / "synthetic" / "british-test")))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m voices", description="Makes Allomark's synthetic speech.")
    commands = parser.add_subparsers(required=True)

    def command(run: Callable[[argparse.Namespace], None], summary: str) -> argparse.ArgumentParser:
        own = commands.add_parser(run.__name__.replace("_", "-"), help=summary, description=summary)
        own.set_defaults(run=run)
        if run is not mark:
            own.add_argument("--work", type=Path, default=TARGET / "voices", help="where takes and pictures are kept")
        if run in (bundle, course, mark, sheet):
            own.add_argument("--accents", nargs="+", choices=ACCENTS, default=ACCENTS)
        if run in (bundle, course, mark):
            own.add_argument("--allomark", type=_program, default=str(TARGET / "release/allomark"), help="the command")
        return own

    own = command(bundle, "synthesise and check the lexicon's words, and write their marked packs")
    own.add_argument("--corpora", type=Path, help="deprecated: runs `training-words CORPORA --bundled` afterwards")
    command(course, "the same for the course: its words, its sentences and the drills' other words")
    command(mark, "mark the packs again with Allomark's aligner, and put the best takes first")
    own = command(sheet, "draw the spectrograms of a sample of the packs' takes")
    own.add_argument("--seed", type=int, default=0, help="chooses the sample")
    own = command(training_words, "synthesise short words for the phone model to train on")
    own.add_argument("corpora", type=Path, help="the folder of training corpora")
    own.add_argument("--bundled", action="store_true", help="add the words that `bundle` and `course` have checked")
    own.add_argument("--kokoro", type=int, default=0, metavar="N", help="Kokoro words to keep")
    own.add_argument("--foreign", type=int, default=0, metavar="N", help="made-up words of other languages")
    own.add_argument("--piper", type=int, default=0, metavar="N", help="words to try with each Piper voice")
    own = command(british_test, "synthesise bundled words in British voices that nothing else uses")
    own.add_argument("corpora", type=Path, help="the folder of training corpora")

    call = parser.parse_args()
    call.run(call)


if __name__ == "__main__":
    main()
