"""From checked takes to packs, which `marking` then marks."""

from pathlib import Path
from typing import Any

from . import kokoro, packs
from .course import Volume
from .lexicon import Lesson, Word
from .phones import Accent, Phones
from .signal import Samples
from .takes import Take, file_name

# The course is seven times the lexicon, and the site has a size to keep to.
COURSE_KILOBITS = 20


def unmarked_packs(accent: Accent, lessons: list[Lesson], takes: dict[Phones, list[Take]]) -> dict[Path, packs.Pack]:
    made = {}
    for lesson in lessons:
        audio = {_audio_path(word, take): take.samples for word in lesson.words for take in takes[word.phones]}
        words = [
            _entry(word, [(_audio_path(word, take), take) for take in takes[word.phones]]) for word in lesson.words
        ]
        encoded = dict(zip(audio, packs.encode(list(audio.values()), kokoro.RATE), strict=True))
        made[packs.folder(accent) / f"{lesson.name}.allomark"] = packs.Pack(
            _manifest(lesson.title, accent, words), encoded
        )
    return made


def unmarked_volume(accent: Accent, volume: Volume, takes: dict[tuple[str, Phones], list[Take]]) -> packs.Pack:
    """A pack of several lessons. The site's catalogue reads `lessons` and `picture`, which the engine skips."""
    audio: dict[str, Samples] = {}
    words = []
    for lesson in volume.lessons:
        for word in lesson.words:
            own = [(f"audio/{n}.opus", take) for n, take in enumerate(takes[lesson.name, word.phones], len(audio))]
            audio |= {path: take.samples for path, take in own}
            words.append(_entry(word, own) | {"lesson": lesson.title})
    parts = [
        {"id": lesson.name, "title": lesson.title, "kind": lesson.kind, "count": len(lesson.words)}
        | ({"level": lesson.level} if lesson.level else {})
        for lesson in volume.lessons
    ]
    title = volume.name.partition("-")[2].replace("-", " ").capitalize()
    encoded = dict(zip(audio, packs.encode(list(audio.values()), kokoro.RATE, COURSE_KILOBITS), strict=True))
    return packs.Pack(_manifest(title, accent, words) | {"lessons": parts}, encoded)


def _audio_path(word: Word, take: Take) -> str:
    return f"audio/{take.voice}-{file_name(word.phones)}.opus"


def _manifest(title: str, accent: Accent, words: list[dict[str, Any]]) -> dict[str, Any]:
    head = {"format": "allomark-pack", "version": 1, "title": title, "language": "en"}
    return head | {"accent": accent, "synthetic": True, "words": words}


def _entry(word: Word, takes: list[tuple[str, Take]]) -> dict[str, Any]:
    entry = {
        "text": word.text,
        "phones": " ".join(word.phones),
        "variants": [" ".join(variant) for variant in word.variants],
        "note": word.note,
        "picture": word.picture,
        "takes": [{"audio": path, "speaker": take.voice} for path, take in takes],
    }
    return {field: value for field, value in entry.items() if value}
