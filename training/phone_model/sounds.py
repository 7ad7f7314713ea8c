"""What a stretch of speech teaches the model."""

from dataclasses import dataclass

from .units import SILENCE, VOWELS


@dataclass(frozen=True)
class Sound:
    units: tuple[int, ...]
    """It is one of these; the first is the likeliest. Where a label cannot be sure, the model may choose."""
    phone: str = ""
    """How a prompt would ask for it: ARPAbet with stress. Empty if no prompt could."""
    weight: float = 1.0
    is_stressed: bool | None = None
    """For the vowels of a word with several: whether it has the main stress."""
    is_optional: bool = False
    is_wrong: bool = False
    """Experts heard something else than `units` here."""

    @property
    def is_vowel(self) -> bool:
        return self.units[0] in VOWELS


PAUSE = Sound((SILENCE,))

Word = list[tuple[Sound, ...]]
"""A word's pronunciations."""
