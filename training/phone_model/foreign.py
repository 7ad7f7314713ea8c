"""From the texts of other languages to the model's units, by eSpeak NG.

A sound that English has too gets the English unit, so that the model cannot tell the foreign ones by their corpus.
"""

import ctypes
import ctypes.util
import re
import unicodedata
from functools import cache

from .sounds import Sound, Word
from .units import TABLE, indices


def _table(text: str) -> dict[str, str]:
    return {symbol: units.replace(",", " ") for symbol, units in (entry.split(":") for entry in text.split())}


# IPA, and the units that it may be. `?` marks a sound that is aligned but teaches nothing.
SOUNDS = _table(
    """p:P t:T k:K b:B d:D ɡ:G m:M n:N,NG ŋ:NG,N f:F v:V s:S z:Z θ:TH ð:DH ʃ:SH,ʂ ʒ:ZH h:HH l:L ɫ:DARK_L,L j:Y w:W
    tʃ:CH dʒ:JH tɕ:?CH dʑ:?JH ts:?S,T dz:?Z,D ɲ:?N,Y ʎ:?L,Y ʝ:?Y,JH ç:?HH,ɕ c:?K,CH ɟ:?G,JH ʑ:?ZH q:?K ʔ:?T,HH ɹ:?R,FLAP
    pʰ:P_H tʰ:T_H kʰ:K_H ʈʰ:?ʈ,T_H cʰ:?CH ɳ:?N ɭ:?L ɻ:?R ɬ:?SH ʕ:?HH,AA ħ:?HH ʐ:?ZH,R
    r:r,FLAP ɾ:FLAP ʁ:ʁ x:x χ:x β:β ɣ:ɣ ʈ:ʈ ɖ:ɖ ɕ:ɕ ʂ:ʂ ɸ:ɸ ʋ:ʋ
    i:IY u:u e:e o:o a:a y:y ø:ø œ:ø,NURSE ɛ:EH,e ɔ:o,AO,OH ɪ:IH,IY ʊ:UH,u ə:AX,ø ɐ:AX,a,AH ʌ:AX,AH,a ɑ:a,AA æ:AE,EH
    ɜ:?AX,a ɨ:?IH,AX ɯ:?UH,UW ʉ:?UW ɵ:?UH,AX ɒ:?AA,OH aɪ:AY ai:AY aʊ:AW au:AW eɪ:EY ei:EY oɪ:OY oi:OY oʊ:?OW"""
)
# The languages that are used, each with what eSpeak writes otherwise than it is said.
LANGUAGES = {
    "es": _table("r:r ɛ:e"),
    "ca": _table("r:r,FLAP l:L,DARK_L ʊ:u ɕ:SH,ɕ ʋ:?V,B"),
    "it": _table("ɪ:IY ʊ:u ɾ:FLAP,r"),
    "pt": _table("l:L,DARK_L ʁ:ʁ,x,HH,r ʃ:?SH,S t:?T,CH d:?D,JH ŋ:?NG,N ɐ:?AX,a"),
    "fr": _table("ə:?AX,ø"),
    "de": _table("p:P,P_H t:T,T_H k:K,K_H r:ʁ ɾ:?AX,a,ʁ ɪ:IH ʊ:UH ɛ:EH ɔ:OH,AO ɑ:a ə:AX"),
    "nl": _table("r:?r,FLAP,ʁ,R ɣ:x,ɣ e:e,EY o:o,OW ɪ:IH ɑ:AA,AH h:?HH"),
    "pl": _table("ʃ:ʂ x:x,HH"),
    "ru": _table("ʃ:ʂ ɭ:DARK_L,L y:?IH,AX ɑ:a,AX o:o,AO e:?e,EH,IH i:IY,IH"),
    "cs": _table("i:IH,IY e:EH,e h:?HH"),
    "sl": _table("h:x ʋ:?ʋ,V"),
    "ro": _table("ɾ:FLAP,r"),
    "el": _table("r:FLAP,r e:e,EH"),
    "fi": _table("v:ʋ ɪ:IY r:r,FLAP h:HH,x"),
    "hu": _table("ɑ:?OH,AA"),
    "tr": _table("p:P,P_H t:T,T_H k:K,K_H r:FLAP,r e:e,EH v:V,ʋ"),
    "id": _table("ɛ:?EH,e,AX"),
    "eu": _table("r:r s:?S,SH"),
    "et": _table("b:P,B d:T,D ɡ:K,G"),
    "lv": _table("ʋ:?ʋ,V e:EH,e"),
    "eo": _table("h:HH"),
    "hi": _table("c:CH ɟ:JH"),
    "pa": _table("c:CH ɟ:JH v:ʋ"),
    "or": _table("ɟ:JH"),
    "ta": _table("v:ʋ ʌ:a,AX,AH"),
    "fa": _table("p:P,P_H t:T,T_H k:K,K_H a:AE,a ɑ:AA,OH"),
    "ar": _table("t:T,T_H k:K,K_H a:?a,AE,AH i:?IY,IH u:?u,UH ɣ:ɣ,ʁ"),
    "ka": _table("p:?P t:?T k:?K ɣ:ɣ,ʁ e:e,EH"),
    "cy": _table("p:P,P_H t:T,T_H k:K,K_H ø:?AX ʌ:?IH,AX"),
    "ja": _table("ɕ:ɕ"),
}
NASALISED, PALATALISED = "\u0303", "ʲ"


@cache
def _espeak() -> ctypes.CDLL:
    found = ctypes.util.find_library("espeak-ng")
    if not found:
        raise SystemExit("eSpeak NG's library is missing: install the package espeak-ng")
    library = ctypes.CDLL(found)
    library.espeak_Initialize(2, 0, None, 0)
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    return library


def _ipa(text: str, language: str) -> str:
    """Sounds joined by `_`, and words by spaces."""
    _espeak().espeak_SetVoiceByName(language.encode())
    held = text.encode()
    rest, clauses = ctypes.c_char_p(held), []
    while rest.value:
        clauses.append(_espeak().espeak_TextToPhonemes(ctypes.byref(rest), 1, ord("_") << 8 | 2).decode())
    return " ".join(clauses)


@cache
def _sounds(symbol: str, language: str) -> tuple[Sound, ...]:
    table, letters = SOUNDS | LANGUAGES[language], unicodedata.normalize("NFD", symbol).replace("c\u0327", "ç")
    plain = "".join(letter for letter in letters if letter in table or letter == "ʰ")
    plain = re.sub(r"(.)\1", r"\1", plain if plain in table else plain.replace("ʰ", ""))
    sounds = []
    for part in [plain] if plain in table else plain:
        names = table[part].lstrip("?")
        # A long r is a trill for certain.
        names = "r" if part == "r" and "ː" in symbol else names
        is_plain = plain in table and not table[part].startswith("?") and not {NASALISED, PALATALISED} & set(letters)
        sound = Sound(indices(names))
        # A tap in these languages is an r.
        meant = "R" if names.startswith("FLAP") else TABLE[sound.units[0]].phone
        phone = meant + ("1" if "ˈ" in symbol else "2") * sound.is_vowel
        sounds.append(Sound(sound.units, phone, float(is_plain)))
    return tuple(sounds)


def of_phones(phones: str, language: str) -> list[Word]:
    sounds = tuple(sound for symbol in phones.split() for sound in _sounds(symbol, language))
    return [[sounds]] if sounds else []


def of_text(text: str, language: str) -> list[Word]:
    """Nothing for a language that is not used, or a text in which eSpeak changes to another."""
    ipa = _ipa(text, language) if language in LANGUAGES and language != "ja" else ""
    if language == "it":
        ipa = ipa.replace("r_ɾ", "rː")
    words = [] if "(" in ipa else ipa.split()
    return [word for symbols in words for word in of_phones(symbols.replace("_", " "), language)]
