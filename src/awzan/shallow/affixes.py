"""The light stemmer's prefixes and suffixes, and the ways in which they fit a word."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product
from pathlib import Path

from awzan.text.alphabet import CONSONANTS, LETTERS, VOWELS, split_letters
from awzan.text.tables import Row, read_table

_CLASSES = {"C": tuple(CONSONANTS), "V": VOWELS}


@dataclass(frozen=True, slots=True)
class Cut:
    """A word in transcription, in its parts. Any but the stem may be empty."""

    prefix: str
    stem: str
    ending: str
    enclitic: str

    @property
    def word(self) -> str:
        return self.prefix + self.stem + self.ending + self.enclitic


@dataclass(frozen=True)
class Affixes:
    """Each affix with its context, as the tables write it."""

    prefixes: Sequence[Mapping[str, str]]
    """By slot."""
    endings: Mapping[str, str]
    enclitics: Mapping[str, str]

    def prefix_at(self, slot: int, word: str) -> str:
        """The prefix of this slot with which the word begins, or nothing."""
        for prefix, context in self.prefixes[slot].items():
            if word.startswith(prefix) and word.startswith(_spelled_out(context), len(prefix)):
                return prefix
        return ""

    def cuts(self, word: str) -> Iterator[tuple[str, str, str]]:
        """Every way to read a word as stem, ending and enclitic, the longest suffix first."""
        for stop in range(max(1, len(word) - self._longest), len(word)):
            for ending, enclitic in self.suffixes.get(word[stop:], ()):
                stem = word[:stop]
                if (not ending or stem.endswith(_spelled_out(self.endings[ending]))) and (
                    not enclitic or (stem + ending).endswith(_spelled_out(self.enclitics[enclitic]))
                ):
                    yield stem, ending, enclitic

    @cached_property
    def suffixes(self) -> dict[str, list[tuple[str, str]]]:
        """Each whole suffix with the endings and enclitics that spell it, a bare ending first."""
        found: dict[str, list[tuple[str, str]]] = {}
        for enclitic in ("", *sorted(self.enclitics)):
            for ending in ("", *sorted(self.endings)):
                found.setdefault(ending + enclitic, []).append((ending, enclitic))
        return found

    @cached_property
    def _longest(self) -> int:
        return max(map(len, self.suffixes))


@cache
def _spelled_out(context: str) -> tuple[str, ...]:
    """A context's alternatives, with every letter that C and V stand for."""
    spellings = [
        "".join(letters)
        for choice in context.split()
        for letters in product(*(_CLASSES.get(x, (x,)) for x in split_letters(choice)))
    ]
    return tuple(spellings) or ("",)


def read_affixes(lexicon: Path) -> Affixes:
    slots: dict[int, dict[str, str]] = {}
    for row in read_table(lexicon / "shallow" / "prefixes.tsv", ("slot", "prefix", "before")):
        slots.setdefault(row.integer("slot"), {})[_affix(row, "prefix")] = _context(row, "before")
    kinds: dict[str, dict[str, str]] = {"ending": {}, "enclitic": {}}
    for row in _suffix_rows(lexicon):
        kinds[row.one_of("kind", kinds)][_affix(row, "suffix")] = _context(row, "after")
    return Affixes([slots[slot] for slot in sorted(slots)], kinds["ending"], kinds["enclitic"])


def read_subject_endings(lexicon: Path) -> dict[str, str]:
    """The subject endings of the perfect, each with what it marks, such as `3MascSg`."""
    return {row["suffix"]: row["perfect"] for row in _suffix_rows(lexicon) if row["perfect"]}


def _suffix_rows(lexicon: Path) -> list[Row]:
    return read_table(lexicon / "shallow" / "suffixes.tsv", ("suffix", "kind", "after", "perfect"))


def _affix(row: Row, column: str) -> str:
    return _checked(row, column, row.required(column), LETTERS)


def _context(row: Row, column: str) -> str:
    for choice in row[column].split():
        if sum(choice.count(name) for name in _CLASSES) > 2:
            raise row.error(f"{column} has {choice!r}; C and V may occur twice at most")
    return _checked(row, column, row[column], (*LETTERS, *_CLASSES, " "))


def _checked(row: Row, column: str, text: str, allowed: Sequence[str]) -> str:
    if stray := [letter for letter in split_letters(text) if letter not in allowed]:
        raise row.error(f"{column} has {stray[0]!r}, which is not a letter of the transcription")
    return text
