"""The sounds that the model tells apart. The model file carries this table to the core."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Unit:
    name: str
    phone: str
    """The English phone that it is, or is nearest to."""
    ipa: str
    accent: str = "us"
    """`gb` if only that accent has it, and `other` if neither has."""
    stand_ins: tuple[str, ...] = ()
    """The nearest other units, from which a model that lacks this one starts it."""


def _phones(entries: str, accent: str) -> list[Unit]:
    return [Unit(name, name, ipa, accent) for name, ipa in (entry.split(":") for entry in entries.split())]


def _foreign(ipa: str, phone: str, stand_ins: str) -> Unit:
    return Unit(ipa, phone, ipa, "other", tuple(stand_ins.split()))


TABLE = (
    *_phones("AA:ɑ AE:æ AH:ʌ AO:ɔ AW:aʊ AY:aɪ B:b CH:tʃ D:d DH:ð EH:ɛ ER:ɝ EY:eɪ F:f G:ɡ HH:h IH:ɪ IY:i JH:dʒ", "us"),
    *_phones("K:k L:l M:m N:n NG:ŋ OW:oʊ OY:ɔɪ P:p R:ɹ S:s SH:ʃ T:t TH:θ UH:ʊ UW:u V:v W:w Y:j Z:z ZH:ʒ", "us"),
    *_phones("OH:ɒ IA:ɪə EA:eə UA:ʊə", "gb"),
    # Schwa, and the British vowels that differ most from the American ones of the same name.
    Unit("AX", "AH", "ə"),
    Unit("TRAP", "AE", "a", "gb"),
    Unit("THOUGHT", "AO", "ɔː", "gb"),
    Unit("NURSE", "ER", "ɜː", "gb"),
    Unit("SIL", "-", "-"),
    # Allophones. P, T and K without the suffix have no puff of air, and L is clear.
    Unit("P_H", "P", "pʰ", stand_ins=("P",)),
    Unit("T_H", "T", "tʰ", stand_ins=("T",)),
    Unit("K_H", "K", "kʰ", stand_ins=("K",)),
    Unit("FLAP", "D", "ɾ", stand_ins=("D", "T")),
    Unit("DARK_L", "L", "ɫ", stand_ins=("L",)),
    # The sounds that learners bring.
    _foreign("r", "R", "R D ER L"),
    _foreign("ʁ", "R", "HH R G W"),
    _foreign("x", "HH", "HH K F"),
    _foreign("β", "B", "V B W"),
    _foreign("ɣ", "G", "G HH W"),
    _foreign("ʈ", "T", "T D"),
    _foreign("ɖ", "D", "D"),
    _foreign("ɕ", "SH", "SH S"),
    _foreign("ʂ", "SH", "SH"),
    _foreign("ɸ", "F", "F HH"),
    _foreign("ʋ", "V", "V W"),
    _foreign("e", "EH", "EY EH IH"),
    _foreign("o", "AO", "OW AO UH"),
    _foreign("a", "AA", "AA AH AE AX"),
    _foreign("u", "UW", "UW UH OW"),
    _foreign("y", "UW", "UW IY IH"),
    _foreign("ø", "ER", "UH NURSE AX"),
)
NAMES = [unit.name for unit in TABLE]
INDEX = {name: index for index, name in enumerate(NAMES)}
UNITS, SILENCE = len(TABLE), INDEX["SIL"]
VOWELS = frozenset(index for index, unit in enumerate(TABLE) if unit.phone[0] in "AEIOU")
FOREIGN = frozenset(index for index, unit in enumerate(TABLE) if unit.accent == "other")


def indices(names: str) -> tuple[int, ...]:
    return tuple(INDEX[name] for name in names.split())
