"""From checked takes to packs, which `marking` then marks."""

from pathlib import Path
from typing import Any

from . import kokoro, packs
from .corpus import Corpus
from .lexicon import Lesson, Word
from .phones import Accent, Phones
from .takes import Take, file_name


def unmarked_packs(accent: Accent, lessons: list[Lesson], takes: dict[Phones, list[Take]]) -> dict[Path, packs.Pack]:
    made = {}
    for lesson in lessons:
        audio = {_audio_path(word, take): take.samples for word in lesson.words for take in takes[word.phones]}
        manifest = {
            "format": "allomark-pack",
            "version": 1,
            "title": lesson.title,
            "language": "en",
            "accent": accent,
            "synthetic": True,
            "words": [_entry(word, takes[word.phones]) for word in lesson.words],
        }
        encoded = dict(zip(audio, packs.encode(list(audio.values()), kokoro.RATE), strict=True))
        made[packs.folder(accent) / f"{lesson.name}.allomark"] = packs.Pack(manifest, encoded)
    return made


def add_to_corpus(corpus: Corpus, accent: Accent, lessons: list[Lesson], takes: dict[Phones, list[Take]]) -> None:
    for word in (word for lesson in lessons for word in lesson.words):
        for take in takes[word.phones]:
            name = f"{take.voice}-{file_name(word.phones)}"
            corpus.add(name, take.samples, kokoro.RATE, word.phones, take.voice, accent, word.text)


def _audio_path(word: Word, take: Take) -> str:
    return f"audio/{take.voice}-{file_name(word.phones)}.opus"


def _entry(word: Word, takes: list[Take]) -> dict[str, Any]:
    entry = {
        "text": word.text,
        "phones": " ".join(word.phones),
        "variants": [" ".join(variant) for variant in word.variants],
        "note": word.note,
        "takes": [{"audio": _audio_path(word, take), "speaker": take.voice} for take in takes],
    }
    return {field: value for field, value in entry.items() if value}
