"""The one table of letters: transcription beside Arabic script."""

import re

HAMZA = "'"
CONSONANTS = dict(
    zip(
        "' b t (th) j H x d (dh) r z s (sh) S D T Z & g f q k l m n h w y".split(),  # noqa: SIM905
        "ءبتثجحخدذرزسشصضطظعغفقكلمنهوي",
        strict=True,
    )
)
VOWELS = ("a", "i", "u")
LETTERS = (*CONSONANTS, *VOWELS)

FATHA, DAMMA, KASRA, SHADDA, SUKUN = "\u064e", "\u064f", "\u0650", "\u0651", "\u0652"
FATHATAN, DAMMATAN, KASRATAN = "\u064b", "\u064c", "\u064d"
DAGGER_ALIF = "\u0670"
KASHIDA = "\u0640"

_SYMBOL = re.compile(r"\((?:th|dh|sh)\)|.", re.DOTALL)
_MARK = re.compile(
    "[\u0610-\u061a\u0640\u064b-\u0652\u0656-\u065f\u0670\u06d6-\u06ed\u08d3-\u08ff]"
)
_HAMZA_ON_KASHIDA = re.compile("\u0640[\u064b-\u0652]*\u0654")
_ARABIC_LETTER = re.compile("[\u0621-\u063f\u0641-\u064a\u0671-\u06d3\ufb50-\ufdfb\ufe80-\ufefc]")


def split_letters(transcription: str) -> list[str]:
    """The symbols of a transcription; `(th)`, `(dh)` and `(sh)` are one each."""
    return _SYMBOL.findall(transcription)


def is_arabic(text: str) -> bool:
    """Whether the text holds a letter of the Arabic script."""
    return _ARABIC_LETTER.search(text) is not None


def strip_marks(arabic: str) -> str:
    """The letters alone: no vowels, shadda, kashida or recitation marks. Wasl is a plain alif."""
    arabic = _HAMZA_ON_KASHIDA.sub("ء", arabic)
    return _MARK.sub("", arabic).replace("\u0671", "\u0627")


def root_in_script(root: str) -> str:
    """A root's radicals in Arabic letters; hamza is written on the line."""
    return "".join(CONSONANTS[radical] for radical in split_letters(root))


def roughly_in_script(transcription: str) -> str:
    """Consonants and long vowels only: enough for the root detector, and for a guessed lemma."""
    text = re.sub("([aiu])\\1", lambda long: {"a": "ا", "i": "y", "u": "w"}[long[1]], transcription)
    letters = split_letters(re.sub(r"-[aiu]n$|[-aiu]", "", text))
    script = "".join(
        CONSONANTS.get(x, x) for n, x in enumerate(letters) if letters[n - 1 : n] != [x]
    )
    return re.sub("^ء", "أ", script)
