"""ARPAbet, and its translation to and from the phonemes that Kokoro and Piper read."""

import re
from typing import Literal

Accent = Literal["us", "gb"]
ACCENTS: tuple[Accent, ...] = ("us", "gb")

# Phones with stress digits; WORD_BREAK stands between the words of a phrase.
Phones = tuple[str, ...]
WORD_BREAK = "|"


def _table(text: str) -> dict[str, str]:
    return dict(entry.split(":") for entry in text.split())


CONSONANTS = _table(
    "B:b CH:ʧ D:d DH:ð F:f G:ɡ HH:h JH:ʤ K:k L:l M:m N:n NG:ŋ P:p R:ɹ S:s SH:ʃ T:t TH:θ V:v W:w Y:j Z:z ZH:ʒ"
)
# Misaki's symbols. An entry with a stress digit overrides the plain one.
VOWELS: dict[Accent, dict[str, str]] = {
    "us": _table("AA:ɑ AE:æ AH:ʌ AH0:ə AO:ɔ AW:W AY:I EH:ɛ ER:ɜɹ ER0:əɹ EY:A IH:ɪ IY:i OW:O OY:Y UH:ʊ UW:u"),
    "gb": _table(
        "AA:ɑː AE:a AH:ʌ AH0:ə AO:ɔː AW:W AY:I EH:ɛ ER:ɜː EY:A IH:ɪ IY:iː IY0:i OW:Q OY:Y UH:ʊ "
        "UW:uː OH:ɒ IA:ɪə EA:ɛː UA:ʊə"
    ),
}
STRESS_MARKS = {"0": "", "1": "ˈ", "2": "ˌ"}

# Where eSpeak's symbols, which Piper was trained on, differ from misaki's.
_ESPEAK_SHARED = "ʧ:tʃ ʤ:dʒ A:eɪ I:aɪ W:aʊ Y:ɔɪ T:ɾ ᵊ:ə"
ESPEAK: dict[Accent, dict[str, str]] = {
    "us": _table(f"{_ESPEAK_SHARED} ɑ:ɑː ɔ:ɔː i:iː u:uː O:oʊ ɜɹ:ɜː əɹ:ɚ"),
    "gb": _table(f"{_ESPEAK_SHARED} Q:əʊ ɛː:eə ɪə:iə"),
}


def bare(phone: str) -> str:
    return phone.rstrip("012")


def is_vowel(phone: str) -> bool:
    return bare(phone) in VOWELS["gb"]


def sounds(phones: Phones) -> Phones:
    return tuple(phone for phone in phones if phone != WORD_BREAK)


def to_misaki(phones: Phones, accent: Accent) -> str:
    """Kokoro's input, with the flaps and syllabic consonants that it was trained to expect."""
    padded = (WORD_BREAK, *phones, WORD_BREAK)
    symbols = []
    for before, phone, after in zip(padded, phones, padded[2:], strict=False):
        flappable = (is_vowel(before) or before == "R") and after.endswith("0")
        if phone == WORD_BREAK:
            symbols.append(" ")
        elif phone == "T" and accent == "us" and flappable:
            symbols.append("T")
        elif is_vowel(phone):
            vowels = VOWELS[accent]
            symbols.append(STRESS_MARKS[phone[-1]] + vowels.get(phone, vowels[bare(phone)]))
        else:
            symbols.append(CONSONANTS[phone])
    return re.sub(r"(?<=[pbtdkɡTnszfv])ə(?=l\b)", "ᵊ", "".join(symbols))


def to_espeak(phones: Phones, accent: Accent) -> str:
    table = ESPEAK[accent]
    pattern = "|".join(sorted(table, key=len, reverse=True))
    return re.sub(pattern, lambda match: table[match[0]], to_misaki(phones, accent))


def from_misaki(text: str, accent: Accent) -> Phones | None:
    """A misaki dictionary entry as ARPAbet, or None if it has a sound that ARPAbet lacks."""
    names = {symbol: bare(name) for name, symbol in (CONSONANTS | VOWELS[accent]).items()}
    names |= {"ᵊ": "AH", "ᵻ": "IH", "ɾ": "T"}
    digits = {mark: digit for digit, mark in STRESS_MARKS.items()}
    symbols = "|".join(sorted(names, key=len, reverse=True))
    found = re.findall(f"([ˈˌ]?)({symbols})", text)
    if "".join(mark + symbol for mark, symbol in found) != text:
        return None
    return tuple(names[symbol] + (digits[mark] if is_vowel(names[symbol]) else "") for mark, symbol in found)
