"""Whether a take is heard as its own word, and as no other of the bundle."""

from functools import cached_property

import torch
import torch.nn.functional as functional

from .checks import BadTake
from .lexicon import Word
from .recogniser import Recogniser, with_room_tone
from .signal import RECOGNISER_RATE, Samples, resample

SPELLER = "facebook/wav2vec2-base-960h"


class Speller:
    """wav2vec 2.0, which hears letters."""

    def __init__(self) -> None:
        # Importing takes seconds, which a run from the cache need not spend.
        from transformers import Wav2Vec2CTCTokenizer, Wav2Vec2ForCTC

        self._model = Wav2Vec2ForCTC.from_pretrained(SPELLER)
        self._letters: dict[str, int] = Wav2Vec2CTCTokenizer.from_pretrained(SPELLER).get_vocab()

    @torch.inference_mode()
    def choose(self, samples: Samples, words: list[Word]) -> Word:
        """The word whose spelling is likeliest."""
        wave = torch.from_numpy(with_room_tone(samples))[None]
        frames = self._model((wave - wave.mean()) / wave.std()).logits.log_softmax(-1).transpose(0, 1)
        texts = [f"{word.text} ".upper().replace(" ", "|") for word in words]
        spellings = [[self._letters[letter] for letter in text if letter in self._letters] for text in texts]
        losses = functional.ctc_loss(
            frames.expand(-1, len(words), -1),
            torch.tensor([letter for spelling in spellings for letter in spelling]),
            torch.full((len(words),), len(frames)),
            torch.tensor([len(spelling) for spelling in spellings]),
            reduction="none",
        )
        return words[int(losses.argmin())]


class Identifier:
    """pocketsphinx is quick but confuses near words and knows no British vowels, so wav2vec 2.0 hears its appeals."""

    def __init__(self, recogniser: Recogniser, words: list[Word]) -> None:
        self._recogniser = recogniser
        self._words = words

    @cached_property
    def _speller(self) -> Speller:
        return Speller()

    def check(self, take: Samples, rate: int, word: Word) -> None:
        samples = resample(take, rate, RECOGNISER_RATE)
        heard = self._recogniser.choose(samples, [other.phones for other in self._words])
        if heard and self._recogniser.same(heard, word.phones):
            return
        spelt = self._speller.choose(samples, self._words)
        if spelt.phones != word.phones and spelt.text != word.text:
            raise BadTake(f"another word: {spelt.text}")
