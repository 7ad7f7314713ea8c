"""A checked take of every bundled word in every voice. Whatever is made or judged is kept on disk."""

import random
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import soundfile

from . import kokoro, lexicon
from .checks import BadTake, clean_take
from .identify import Identifier
from .lexicon import Word
from .phones import Accent, Phones
from .recogniser import Recogniser
from .script import script
from .signal import Samples

# Each word has a take from every row: by its first voice, or by the next where that one keeps failing.
CAST: dict[Accent, list[list[str]]] = {
    "us": [
        ["af_heart", "af_sarah", "af_kore"],
        ["am_michael", "am_puck", "am_eric"],
        ["af_bella", "af_aoede", "af_nova"],
        ["am_fenrir", "am_liam", "am_echo"],
    ],
    "gb": [
        ["bf_emma", "bf_alice"],
        ["bm_george", "bm_lewis"],
        ["bf_isabella", "bf_alice"],
        ["bm_fable", "bm_lewis"],
    ],
}
# A voice's tries at a word. Kokoro's speed 1 is brisk for a learner.
SPEEDS = (0.95, 0.87, 1.03)
WORDS_PER_CALL = 12
SENTENCES_PER_CALL = 4
# Kokoro normalises over the whole call, and needs a few different sounds to do it well.
FEWEST_WORDS = 3


@dataclass(frozen=True)
class Take:
    """Trimmed, at Kokoro's rate."""

    voice: str
    samples: Samples


# Keeps those of one voice's takes that pass a further check.
Screen = Callable[[list[tuple[Word, Take]]], list[tuple[Word, Take]]]


class Booth:
    """Records one accent's words, in the folder `work`. A take must not be heard as one of the `vocabulary`."""

    def __init__(
        self, work: Path, accent: Accent, model: Callable[[], kokoro.Kokoro], vocabulary: Iterable[Word] = ()
    ) -> None:
        self.outcomes: Counter[str] = Counter()
        self._folder = work / "takes"
        self._accent = accent
        self._model = model
        self._words = lexicon.words(accent)
        self._vocabulary = [*self._words, *vocabulary]
        self._recogniser = Recogniser()

    @cached_property
    def _identifier(self) -> Identifier:
        return Identifier(self._recogniser, self._accent, self._vocabulary)

    def record(
        self, words: Iterable[Word], cast: Sequence[Sequence[str]] = (), screen: Screen | None = None
    ) -> dict[Phones, list[Take]]:
        """The takes of each pronunciation; fewer than the cast has rows where every try failed."""
        distinct = {word.phones: word for word in words}
        takes: dict[Phones, list[Take]] = {phones: [] for phones in distinct}
        for row in cast or CAST[self._accent]:
            pending = dict(distinct)
            for voice, speed in ((voice, speed) for voice in row for speed in SPEEDS):
                new = [word for phones, word in pending.items() if all(t.voice != voice for t in takes[phones])]
                self.synthesise(new, voice, speed)
                passed = [(word, take) for word in new if (take := self._checked(word, voice, speed))]
                for word, take in screen(passed) if screen and passed else passed:
                    takes[word.phones].append(take)
                    del pending[word.phones]
        return takes

    def synthesise(self, words: list[Word], voice: str, speed: float) -> None:
        """Says the words that are not on disk yet."""
        missing = [word for word in words if not self._path(word, voice, speed).exists()]
        # In order, numbers and days would be read as a list.
        generator = random.Random(f"{voice} {speed}")
        generator.shuffle(missing)
        per_call = SENTENCES_PER_CALL if any(word.is_sentence for word in missing) else WORDS_PER_CALL
        calls = -(-len(missing) // per_call)
        for batch in (missing[call::calls] for call in range(calls)):
            filled = batch + generator.sample(self._words, max(FEWEST_WORDS - len(batch), 0))
            said = self._model().say([script(word, self._accent) for word in filled], voice, speed)
            for word, samples in zip(batch, said, strict=False):
                _save(self._path(word, voice, speed), samples)

    def raw(self, word: Word, voice: str, speed: float) -> Samples:
        """A word as `synthesise` left it."""
        return _load(self._path(word, voice, speed))

    def _checked(self, word: Word, voice: str, speed: float) -> Take | None:
        """The trimmed take, if it passes. Beside the raw one lies either that or the reason why not."""
        trimmed, reason = (self._path(word, voice, speed).with_suffix(ending) for ending in (".take", ".txt"))
        if not trimmed.exists() and not reason.exists():
            try:
                samples = clean_take(self._recogniser, self.raw(word, voice, speed), kokoro.RATE, word.phones)
                self._identifier.check(samples, kokoro.RATE, word)
                _save(trimmed, samples)
            except BadTake as failure:
                reason.write_text(str(failure), "utf-8")
        self.outcomes["passed" if trimmed.exists() else reason.read_text("utf-8").partition(":")[0]] += 1
        return Take(voice, _load(trimmed)) if trimmed.exists() else None

    def _path(self, word: Word, voice: str, speed: float) -> Path:
        return self._folder / f"{voice}-{speed}" / f"{file_name(word.phones)}.wav"


def checked_words(work: Path) -> Iterator[tuple[str, Phones, Take]]:
    """Every take of a single word that has passed, each with a name of its own."""
    for path in sorted(work.glob("takes/*/*.take")):
        if "_" not in path.stem:
            voice = path.parent.name.partition("-")[0]
            yield f"{path.parent.name}-{path.stem}", tuple(path.stem.split("-")), Take(voice, _load(path))


def _save(path: Path, samples: Samples) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    soundfile.write(path.with_suffix(".part"), samples, kokoro.RATE, "FLOAT", format="WAV")
    path.with_suffix(".part").replace(path)


def _load(path: Path) -> Samples:
    samples: Samples = soundfile.read(path, dtype="float32")[0]
    return samples


def file_name(phones: Phones) -> str:
    return "-".join(phones).replace("|", "_")
