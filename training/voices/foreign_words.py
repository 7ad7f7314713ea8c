"""Made-up words in Kokoro's voices of other languages, rich in the sounds that learners bring to English."""

import random
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from . import kokoro
from .corpus import Corpus
from .phones import Phones

WORDS_PER_CALL = 12


@dataclass(frozen=True)
class Language:
    """Sounds are in IPA; one that is listed twice is drawn twice as often, and `+` joins a cluster."""

    code: str
    voices: str
    onsets: str
    vowels: str
    codas: str


LANGUAGES = (
    Language("es", "ef_dora em_alex em_santa", "r r r x x x p t k p+ɾ t+ɾ k+ɾ b m f s l", "a e e i o o u", "ɾ r s n l"),
    Language("it", "if_sara im_nicola", "r r r p t k t+r p+r b+r ɡ+r v m n f", "a e e i o o u", "r n l"),
    Language("hi", "hf_alpha hf_beta hm_omega hm_psi", "ʈ ʈ ɖ ɖ ʋ ʋ ɾ p k m s", "aː eː oː iː uː ə", "ʈ ɖ ɾ n k"),
    Language("ja", "jf_alpha jf_gongitsune jf_nezumi jf_tebukuro jm_kumo", "ɸ ɸ ɸ ɕ ɕ ɾ m n s", "a e i o ɯ ɯ", "n"),
)


def made_up(language: Language, generator: random.Random) -> Phones:
    """One to three syllables, with the stress mark as a sound of its own."""
    sounds: list[str] = []
    syllables = generator.choice((1, 2, 2, 2, 3))
    for syllable in range(syllables):
        sounds += generator.choice(language.onsets.split()).split("+")
        sounds += ["ˈ"] * (syllable == max(0, syllables - 2) and language.code != "ja")
        sounds.append(generator.choice(language.vowels.split()))
    if generator.random() < 0.6:
        sounds.append(generator.choice(language.codas.split()))
    return tuple(sounds)


def make_foreign_words(model: kokoro.Kokoro, folder: Path, total: int) -> None:
    """Adds words until the folder has `total`. Labelling later drops those that do not fit their sounds."""
    corpus = Corpus(folder)
    for call in count(len(corpus.names) // WORDS_PER_CALL):
        if len(corpus.names) >= total:
            break
        generator, language = random.Random(call), LANGUAGES[call % len(LANGUAGES)]
        voices = language.voices.split()
        voice = voices[call // len(LANGUAGES) % len(voices)]
        words = [made_up(language, generator) for _ in range(WORDS_PER_CALL)]
        said = model.say(["".join(word) for word in words], voice, generator.uniform(0.8, 1.0))
        for index, (word, samples) in enumerate(zip(words, said, strict=True)):
            sounds = tuple(sound for sound in word if sound != "ˈ")
            corpus.add(f"{call:04}-{index:02}", samples, kokoro.RATE, sounds, voice, language.code)
