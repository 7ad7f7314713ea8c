"""From English words to the model's units, by the product's own dictionary and allophone rules."""

import re
from dataclasses import replace
from functools import cache
from typing import Any

from shared import bridge
from shared.corpora import AUSTRALIAN, OTHER

from .sounds import Sound, Word
from .units import indices

BRITISH = {"AE": "TRAP", "AO": "THOUGHT", "ER": "NURSE"}
# Dictionaries disagree on weak vowels, and speakers more so.
WEAK = {"AH": "AX IH", "IH": "IH AX", "UH": "UH AX", "UW": "UW UH AX", "EH": "EH IH AX", "AA": "AA AX", "AE": "AE AX"}
# What an accent's vowels teach about the two that we judge. Australian "day" is near British "die".
VOWEL_WEIGHTS = {
    AUSTRALIAN: {"AH": 0.4, "OH": 0.8, "AO": 0.8, "ER": 0.8, "AE": 0.3, "AA": 0.3, "UH": 0.7, "OY": 0.8, "EA": 0.7}
    | {"IA": 0.7, "UW": 0.5, "IY": 0.4, "AW": 0.3, "IH": 0.1, "EH": 0.1, "EY": 0.1, "AY": 0.1, "OW": 0.2},
    OTHER: {},
}
OTHER_VOWEL_WEIGHT = 0.15
# Near enough for the words around an unknown one to align.
SPELLINGS = {"th": "TH", "sh": "SH", "ch": "CH", "ph": "F", "ng": "NG", "ck": "K", "er": "ER", "c": "K", "q": "K"}
SPELLINGS |= {"a": "AX AE", "e": "EH IY", "i": "IH AY", "o": "OW AA", "u": "AH UW", "y": "IY", "h": "HH", "j": "JH"}
SPELLINGS |= {"x": "S"} | {letter: letter.upper() for letter in "bdfgklmnprstvwz"}

Allophone = dict[str, Any]


def dictionary_accent(accent: str) -> str:
    return "us" if accent == "us" else "gb"


def _units(sound: Allophone, after: Allophone | None, accent: str, is_alone: bool) -> str:
    phone, traits, is_weak = str(sound["phone"]), sound["traits"], sound["stress"] == 0
    before_vowel = after is not None and after["stress"] is not None
    may_flap = accent != "gb" and (after is None and not is_alone or before_vowel and after and after["stress"] == 0)
    if traits["flapped"]:
        return f"FLAP {phone} D" + " T_H" * (phone == "T")
    if phone in ("P", "T", "K"):
        if traits["aspirated"]:
            is_faint = not is_alone and after is not None and after["stress"] == 0
            return f"{phone}_H" + f" {phone}" * is_faint + " FLAP" * (is_faint and phone == "T")
        may_puff = not traits["unaspirated"] and after is not None and not traits["unreleased"]
        return (
            phone + f" {phone}_H" * may_puff + " FLAP" * bool(phone == "T" and may_flap and not traits["unaspirated"])
        )
    if phone == "D" and may_flap:
        return "D FLAP"
    if phone == "L":
        return "L" if not traits["dark"] else "DARK_L" if after or is_alone else "DARK_L L"
    if is_weak and phone in WEAK:
        return WEAK[phone]
    if accent != "us":
        return BRITISH.get(phone, phone)
    # Half of America says "cot" and "caught" alike.
    return "AO AA" if phone == "AO" and not (after and after["phone"] == "R") else phone


def _sounds(allophones: list[Allophone], accent: str, is_alone: bool) -> tuple[Sound, ...]:
    stresses = [sound["stress"] for sound in allophones if sound["stress"] is not None]
    sounds = []
    for sound, after in zip(allophones, [*allophones[1:], None], strict=True):
        stress, traits, weight = sound["stress"], sound["traits"], 1.0
        if stress is not None and accent in VOWEL_WEIGHTS and (sound["phone"], stress) != ("AH", 0):
            weight = VOWEL_WEIGHTS[accent].get(sound["phone"], OTHER_VOWEL_WEIGHT)
        is_stressed = stress == 1 if stress is not None and len(stresses) > 1 and stresses.count(1) == 1 else None
        is_optional = traits["silent"] or (traits["syllabic"] and stress is not None)
        units = indices(_units(sound, after, accent, is_alone))
        phone = sound["phone"] + ("" if stress is None else str(stress))
        sounds.append(Sound(tuple(dict.fromkeys(units)), phone, weight, is_stressed, is_optional))
    return tuple(sounds)


@cache
def _word(text: str, accent: str, is_alone: bool) -> Word:
    found = bridge.allophones(dictionary_accent(accent), word=text)
    if accent == OTHER:
        found += bridge.allophones("us", word=text)
    if found:
        return [_sounds(allophones, accent, is_alone) for allophones in found]
    letters = re.findall("|".join(SPELLINGS), re.sub(r"(.)\1|(?<=..)e$", lambda twice: twice[1] or "", text))
    return [tuple(Sound(indices(SPELLINGS[letter]), weight=0.0) for letter in letters)]


def of_text(text: str, accent: str) -> list[Word]:
    """Nothing for a text with digits, whose reading is unknown."""
    words = [] if re.search(r"\d", text) else re.findall(r"[a-z']*[a-z][a-z']*", text.lower().replace("’", "'"))
    return [_word(word, accent, len(words) == 1) for word in words]


def of_phones(phones: str, accent: str) -> list[Word]:
    words = phones.split("|")
    return [[_sounds(bridge.allophones(accent, phones=word)[0], accent, len(words) == 1)] for word in words]


def of_learner(phones: str, marks: tuple[float, ...]) -> list[Word]:
    """A phone teaches what it is only if the experts all but agreed that it was right, and what it is not if they
    called it wrong. They let accents pass, and the corpus's stress digits cannot be trusted."""
    rest, words = iter(marks), []
    for word in phones.split("|"):
        sounds = []
        for phone, mark in zip(word.split(), rest, strict=False):
            name = phone.rstrip("012")
            others = {"AH": "AX", "P": "P_H", "T": "T_H FLAP", "K": "K_H", "L": "DARK_L", "D": "FLAP", "AO": "AA"}
            sound = Sound(indices(f"{name} {others.get(name, '')}"), phone)
            weight = (0.3 if sound.is_vowel else 0.7) if mark >= 1.9 else 0.7 if mark < 0.5 else 0.0
            sounds.append(replace(sound, weight=weight, is_wrong=mark < 0.5))
        words.append([tuple(sounds)])
    return words
