"""Whether a take is heard as its own word, and as no other of the bundle."""

from difflib import SequenceMatcher
from functools import cached_property

import torch
import torch.nn.functional as functional

from .checks import BadTake
from .lexicon import Word
from .phones import Accent
from .recogniser import Recogniser, with_room_tone
from .signal import RECOGNISER_RATE, Samples, resample

SPELLER = "facebook/wav2vec2-base-960h"
TRANSCRIBER = "openai/whisper-base"
TRANSCRIBER_TASK = "<|startoftranscript|><|en|><|transcribe|><|notimestamps|>"
# Whisper chooses among this many words of like sound, and those that the other two heard.
NEAREST_WORDS = 6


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


class Transcriber:
    """Whisper, which knows British English but spends seconds on a word."""

    def __init__(self) -> None:
        from transformers import WhisperForConditionalGeneration, WhisperProcessor

        self._model = WhisperForConditionalGeneration.from_pretrained(TRANSCRIBER)
        self._processor = WhisperProcessor.from_pretrained(TRANSCRIBER)

    @torch.inference_mode()
    def choose(self, samples: Samples, words: list[Word]) -> Word:
        """The word that is likeliest as the whole transcript."""
        features = self._processor(with_room_tone(samples), sampling_rate=RECOGNISER_RATE, return_tensors="pt")
        heard = self._model.get_encoder()(features.input_features)
        task = self._processor.tokenizer.encode(TRANSCRIBER_TASK, add_special_tokens=False)

        def loss(word: Word) -> float:
            text = self._processor.tokenizer.encode(f" {word.text.capitalize()}.", add_special_tokens=False)
            logits = self._model(encoder_outputs=heard, decoder_input_ids=torch.tensor([task + text[:-1]])).logits
            return float(functional.cross_entropy(logits[0, len(task) - 1 :], torch.tensor(text), reduction="sum"))

        return min(words, key=loss)


class Identifier:
    """Asks the quickest recogniser first, and each slower one only about what the one before doubts."""

    def __init__(self, recogniser: Recogniser, accent: Accent, words: list[Word]) -> None:
        self._recogniser = recogniser
        self._accent = accent
        self._spellings = words
        self._words = {word.phones: word for word in words}

    @cached_property
    def _speller(self) -> Speller:
        return Speller()

    @cached_property
    def _transcriber(self) -> Transcriber:
        return Transcriber()

    def check(self, take: Samples, rate: int, word: Word) -> None:
        samples = resample(take, rate, RECOGNISER_RATE)
        first = self._recogniser.choose(samples, list(self._words))
        if first and self._recogniser.same(first, word.phones):
            return
        heard = self._speller.choose(samples, self._spellings)
        # The first two are American, and take a British "call" for "coal".
        if not _is_same(heard, word) and self._accent == "gb":
            nearest = sorted(self._words, key=lambda phones: -SequenceMatcher(None, phones, word.phones).ratio())
            rivals = dict.fromkeys([*nearest[:NEAREST_WORDS], first or word.phones, heard.phones])
            heard = self._transcriber.choose(samples, [self._words[phones] for phones in rivals])
        if not _is_same(heard, word):
            raise BadTake(f"another word: {heard.text}")


def _is_same(one: Word, other: Word) -> bool:
    """A spelling cannot tell "two" from "to", nor the senses of "record" apart."""
    return one.phones == other.phones or one.text == other.text
