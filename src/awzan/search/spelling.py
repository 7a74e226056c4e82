"""Whether a word as someone types it in Arabic script is a word as the text spells it."""

from collections.abc import Iterator
from itertools import islice, product

from awzan.text.alphabet import (
    CONSONANTS,
    DAGGER_ALIF,
    DAMMA,
    FATHA,
    FATHATAN,
    KASRA,
    SHADDA,
    SUKUN,
    split_letters,
)
from awzan.text.script import (
    ALIF,
    MADDA,
    MAQSURA,
    MARBUTA,
    SILENT,
    SMALL_WAW,
    SMALL_YA,
    WASL,
    Letter,
    read_letters,
)

_HAMZA, _WAW, _YA, _LAM = "ءويل"
_SAME_LETTER = {WASL: ALIF, MAQSURA: _YA, SMALL_WAW: _WAW, SMALL_YA: _YA}
_VOWELS = {"a": (FATHA, ALIF), "i": (KASRA, _YA), "u": (DAMMA, _WAW)}
_MAX_VARIANTS = 256


class _Bare(dict[int, str]):
    """A table for `str.translate` that learns each character's bare letters as it meets them."""

    def __missing__(self, code: int) -> str:
        bases = [chr(code)] if code < 128 else [letter.base for letter in read_letters(chr(code))]
        self[code] = "".join(_SAME_LETTER.get(b, b) for b in bases).replace(_HAMZA, ALIF)
        return self[code]


_BARE = _Bare({ord(SMALL_WAW): "", ord(SMALL_YA): ""})
_FIRM = str.maketrans("ص", "س", f"{ALIF}{_WAW}{_YA}{_LAM} ")


def bare(text: str) -> str:
    """Without marks, and with one shape for alif and one for ya. ASCII stays as it is."""
    return text.translate(_BARE)


def bare_spellings(word: str) -> set[str]:
    """The bare letters, with dagger alif left out and with it written as alif."""
    full = word.replace(_WAW + DAGGER_ALIF, ALIF).replace(DAGGER_ALIF, ALIF)
    return {bare(word), bare(full)}


def outline(word: str) -> str:
    """The letters that all spellings of a word share: a quick first test for `is_spelling_of`."""
    return bare(word).translate(_FIRM)


def spell(transcription: str) -> set[str]:
    """A pattern or a clitic in Arabic script, near enough for `is_spelling_of`."""
    symbols = split_letters(transcription)
    text = ALIF if symbols[0] in CONSONANTS and not _VOWELS.keys() & symbols[1:2] else ""
    for before, symbol in zip(["", *symbols], symbols, strict=False):
        if symbol in _VOWELS:
            text += _VOWELS[symbol][before == symbol]
        else:
            text += SHADDA if before == symbol else CONSONANTS.get(symbol, "")
    if transcription in ("aa", "ii", "uu"):
        return {text[-1]}
    endings = {"at": MARBUTA, "aa": MAQSURA}
    return {text, text[:-1] + endings.get(transcription[-2:], text[-1:])}


def is_spelling_of(typed: str, stored: str, *, open_end: bool = False) -> bool:
    """The letters agree, in Qur'anic or in plain spelling, and so does every mark that was typed.

    With `open_end`, a last letter that is stored with no mark takes any case ending.
    """
    letters = _letters(stored)
    vocalized = any(letter.vowel for letter in letters)
    spellings = list(_variants(letters, loose=True))
    return any(
        [letter.base for letter in one] == [letter.base for letter in other]
        and (not vocalized or _marks_agree(one, other, open_end))
        for one in _variants(_letters(typed), loose=False)
        for other in spellings
    )


def _letters(word: str) -> list[Letter]:
    letters = read_letters(word)
    if len(letters) > 1 and letters[-1].base in (ALIF, MAQSURA) and letters[-1].marks == FATHATAN:
        letters[-2].marks = letters[-2].marks.replace(FATHA, "") + FATHATAN
        letters[-1].marks = ""
    return letters


def _marks_agree(typed: list[Letter], stored: list[Letter], open_end: bool) -> bool:
    for one, other in zip(typed, stored, strict=True):
        free = open_end and other is stored[-1] and not other.vowel and SUKUN not in other.marks
        if (one.vowel or SUKUN in one.marks) and one.vowel != other.vowel and not free:
            return False
        # On a first letter, shadda only marks assimilation to the word before.
        needed = (DAGGER_ALIF,) if one is typed[0] else (DAGGER_ALIF, SHADDA)
        if any(mark in one.marks and mark not in other.marks for mark in needed):
            return False
    return True


def _variants(letters: list[Letter], *, loose: bool) -> Iterator[list[Letter]]:
    options = [_options(letters, index, loose) for index in range(len(letters))]
    for choice in islice(product(*options), _MAX_VARIANTS):
        yield [letter for piece in choice for letter in piece]


def _options(letters: list[Letter], index: int, loose: bool) -> list[list[Letter]]:
    """The ways to write one letter. `loose` adds those of a typist who leaves things out."""
    letter = letters[index]
    before = letters[index - 1] if index else None
    following = letters[index + 1].base if index + 1 < len(letters) else None
    base = _HAMZA if letter.is_hamza else _SAME_LETTER.get(letter.base, letter.base)
    alif, own = Letter(ALIF, "", 0), Letter(base, letter.marks, 0)
    options = [[own]]
    if letter.base == ALIF and MADDA in letter.marks:
        # Madda is hamza with a long vowel; in a Qur'an edition it also lengthens aa.
        lengthens = before is not None and before.vowel == FATHA
        return [[Letter(_HAMZA, FATHA, 0), alif], *([[alif]] if loose or lengthens else [])]
    if DAGGER_ALIF in letter.marks:
        carrier = letter.base in (_WAW, MAQSURA) and not letter.vowel
        if not carrier:
            options.append([own, alif])
        elif following or base == _WAW:
            options.append([alif])
    if letter.base in (SMALL_WAW, SMALL_YA) or (loose and SILENT in letter.marks):
        options.append([])
    if loose and letter.is_hamza:
        seat = letter.base if letter.base in (_WAW, _YA) else ALIF
        options.append([] if following == ALIF and seat == ALIF else [Letter(seat, own.marks, 0)])
    if not (loose and before):
        return options
    # What plain spelling writes and the Qur'an's does not, in l-layl, yuHyii, jaa'uu and ra'aa.
    if base == _LAM and SHADDA in letter.marks and before.base == WASL:
        options += [[Letter(_LAM, "", 0), *option] for option in options]
    elif not following and base == _YA and letter.vowel == KASRA and SUKUN in before.marks:
        options.append([own, Letter(_YA, "", 0)])
    elif not following and before.is_hamza and base in (_WAW, ALIF):
        options.append([own, alif] if base == _WAW else [Letter(_YA, DAGGER_ALIF, 0)])
    return options
