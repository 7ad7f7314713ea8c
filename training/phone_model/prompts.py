"""Prompts with known answers. A right recording against a prompt that differs from it is a slip whose place and kind
are known; a word of another language against its nearest English phones is an accent."""

from dataclasses import dataclass, replace

import numpy as np

from .sounds import Sound
from .units import FOREIGN, NAMES, indices

# Sounds that are one step apart. Slips between distant sounds are easy, and would teach the weights little.
NEIGHBOURS = """IY IH EY|IH EH AH|EH AE EY|AE AH AA|AH UH AA|UH UW ER|OW AO UW|AW OW AA|AY EY AA|OY AY OW|ER AH EH
P B F|T D TH|K G T|B D V|D G DH|P K T|F V TH|TH S DH|S Z SH|Z DH JH|SH CH ZH|CH JH T|JH Y ZH|V W B|HH F K
R L W|N M NG|N L D|OH AH AO"""
GROUPS = [group.split() for line in NEIGHBOURS.splitlines() for group in line.split("|")]
DISTANT_SHARE, WEAK_VOWEL_SHARE = 0.12, 0.15
OFTEN_LOST = ["T", "D", "S", "Z", "K", "P", "L", "N", "R"]
# Many languages have no h. Untaught, the scorer takes any vowel's onset for one.
LOST_OPENINGS = ["HH"] * 8 + ["F", "TH", "DH", "W", "Y", "P", "B", "G"]
LOST_VOWELS = ["IY0", "IY0", "AH0", "ER0", "OW0"]
# What a learner who says these may have been asked for, besides the nearest phone.
ASKED_FOR = {"e": "EY", "o": "OW", "a": "AE AH", "u": "UH", "IY": "IH", "x": "K", "β": "V", "ʋ": "W", "ʈ": "TH"}
ASKED_FOR |= {"ɖ": "DH", "ɸ": "HH", "ɕ": "S"}
# These are alike in most languages.
ALIKE = frozenset(indices("M N S F IY"))
ACCENTED = FOREIGN | frozenset(indices("P T K FLAP"))
# How much of a slip and of a flaw a sound of another language is.
# Now and then a listener does hear another phoneme in an accent, and always in a tense vowel for a lax one.
ACCENT, TENSE_FOR_LAX, NEAR_VOWEL = (0.2, 1.0), (1.0, 1.0), (0.0, 0.2)


@dataclass(frozen=True)
class Asked:
    """One sound of a prompt. Its answers run from 0 to 1, and are unknown where it has no weight."""

    phone: str
    slip: float = 0.0
    flaw: float = 0.0
    weight: float = 1.0
    said: tuple[int, ...] = ()
    """The units of a slip or an accent. It is none if the prompt accepts one of them."""


Prompt = list[list[Asked]]


def name_of(phone: str) -> str:
    return phone.rstrip("012")


def is_vowel(phone: str) -> bool:
    return phone[0] in "AEIOU"


def flat(prompt: Prompt) -> list[Asked]:
    return [sound for word in prompt for sound in word]


def as_said(words: list[tuple[Sound, ...]]) -> Prompt:
    return [[Asked(one.phone, weight=float(one.weight > 0.5), said=one.units) for one in word] for word in words]


def as_marked(words: list[tuple[Sound, ...]], marks: tuple[float, ...]) -> Prompt:
    """Experts give 2 for a right sound, 1 for a heavy accent and 0 for a wrong one."""
    rest = iter(marks)
    return [
        [Asked(one.phone, min(1, max(0, 1.2 - mark)), min(1, 2 - mark)) for one, mark in zip(word, rest, strict=False)]
        for word in words
    ]


def in_english(words: list[tuple[Sound, ...]], random: np.random.Generator) -> Prompt:
    def asked(sound: Sound) -> Asked:
        unit, name, phone = sound.units[0], name_of(sound.phone), sound.phone
        if NAMES[unit] in ASKED_FOR and random.random() < (0.6 if sound.is_vowel else 0.3):
            phone = str(random.choice(ASKED_FOR[NAMES[unit]].split())) + phone[len(name) :]
        if phone != sound.phone or unit in ACCENTED:
            is_near = phone == sound.phone and NAMES[unit] in ("e", "o", "a")
            answers = NEAR_VOWEL if is_near else TENSE_FOR_LAX if name_of(phone) in ("IH", "UH") else ACCENT
            return Asked(phone, *answers, sound.weight, sound.units)
        return Asked(phone, weight=sound.weight * (unit in ALIKE))

    return [[asked(sound) for sound in word] for word in words]


def slipped(right: Prompt, slips: int, accent: str, random: np.random.Generator) -> Prompt:
    """A prompt against which the recording has replaced or lost sounds."""
    words = [list(word) for word in right]
    places = [(word, index) for word in words for index in range(len(word))]
    for word, index in (places[place] for place in random.integers(len(places), size=slips)):
        sound, name = word[index], name_of(word[index].phone)
        is_weak, is_distant = sound.phone.endswith("0"), random.random() < DISTANT_SHARE
        if sound.slip or not sound.weight or (is_weak and random.random() > WEAK_VOWEL_SHARE):
            continue
        groups = [group for group in GROUPS if name in group or is_distant or is_weak]
        rivals = {other for group in groups for other in group if is_vowel(other) == is_vowel(name)}
        rivals -= {name} | ({"OH"} if accent == "us" else set())
        if rivals and random.random() < 0.85:
            word[index] = replace(sound, phone=random.choice(sorted(rivals)) + sound.phone[len(name) :], slip=1, flaw=1)
        elif random.random() < 0.3 and not is_vowel(word[-1].phone):
            word.append(Asked(str(random.choice(LOST_VOWELS)), 1, 1))
        elif (lost := str(random.choice(OFTEN_LOST))) not in [one.phone for one in word]:
            word.insert(len(word) if random.random() < 0.6 else index, Asked(lost, 1, 1))
    return words


def lengthened(right: Prompt, random: np.random.Generator) -> Prompt:
    """A prompt against which the recording has lost a word's last consonant."""
    number, lost = int(random.integers(len(right))), str(random.choice(OFTEN_LOST + ["M", "V", "G", "F"]))
    word, following = right[number], [word[0].phone for word in right[number + 1 :]][:1]
    if lost in [word[-1].phone, *following] or lost in "LRNM" and not is_vowel(word[-1].phone):
        return right
    return [*right[:number], [*word, Asked(lost, 1, 1)], *right[number + 1 :]]


def beheaded(right: Prompt, random: np.random.Generator) -> Prompt:
    """A prompt against which the recording has lost the consonant before a word's opening vowel."""
    numbers = [number for number, word in enumerate(right) if is_vowel(word[0].phone) and word[0].weight]
    if not numbers:
        return right
    number, lost = int(random.choice(numbers)), str(random.choice(LOST_OPENINGS))
    if number and right[number - 1][-1].phone == lost:
        return right
    return [*right[:number], [Asked(lost, 1, 1), *right[number]], *right[number + 1 :]]


def shortened(right: Prompt, random: np.random.Generator) -> tuple[Prompt, str] | None:
    """A prompt against which the recording has added a sound, and that sound."""
    number = int(random.integers(len(right)))
    word = right[number]
    place = random.choice([0, len(word) - 1, int(random.integers(len(word)))])
    shorter = word[:place] + word[place + 1 :]
    if not any(is_vowel(sound.phone) for sound in shorter):
        return None
    return [*right[:number], shorter, *right[number + 1 :]], name_of(word[place].phone)


def distance(one: Prompt, other: Prompt) -> int:
    theirs = [name_of(sound.phone) for sound in flat(other)]
    row = list(range(len(theirs) + 1))
    for count, sound in enumerate(flat(one), 1):
        before, row = row, [count]
        for index, name in enumerate(theirs):
            row.append(min(before[index] + (name_of(sound.phone) != name), before[index + 1] + 1, row[-1] + 1))
    return row[-1]
