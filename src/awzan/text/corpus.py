"""The Qur'an as corpus/ holds it: the hyphenated transcription beside Tanzil's Arabic."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass
from functools import cache
from pathlib import Path

from awzan.errors import error_at
from awzan.files import write_json
from awzan.text.alphabet import LETTERS, split_letters
from awzan.text.decoding import read_text
from awzan.text.tables import Row, read_table
from awzan.text.tanzil import Location, TanzilSura, location_label, read_joins, read_tanzil
from awzan.text.transcriber import transcribe

SURA_COLUMNS = ("sura", "name", "english", "period", "revelation_order", "verses", "words")
_VERSE = re.compile(r"(\d{1,3})\.\s*(\S.*)")


@dataclass(frozen=True, slots=True)
class SourceWord:
    location: Location
    arabic: str
    transcription: str
    simple: str
    """The word in ordinary spelling, from Tanzil's Simple text."""

    @property
    def letters(self) -> str:
        """The transcription as Arabic script gives it, with no hyphens."""
        return self.transcription.replace("-", "")


@dataclass(frozen=True)
class Sura:
    number: int
    name: str
    name_arabic: str
    name_english: str
    period: str
    revelation_order: int
    basmala: str | None
    verses: tuple[tuple[SourceWord, ...], ...]


def verses_of(suras: Sequence[Sura]) -> Iterator[tuple[SourceWord, ...]]:
    for sura in suras:
        yield from sura.verses


def read_corpus(corpus: Path, uthmani: Path, simple: Path) -> list[Sura]:
    """Read and validate the whole text. The first fault is raised with its file and line."""
    tanzil = read_tanzil(uthmani, read_joins(corpus))
    table = corpus / "suras.tsv"
    rows = read_table(table, SURA_COLUMNS)
    if len(rows) != len(tanzil):
        raise error_at(table, rows[-1].line if rows else 1, f"{len(rows)} suras, not {len(tanzil)}")
    orders: set[int] = set()
    suras = []
    for row, source, plain in zip(rows, tanzil, read_tanzil(simple, {}), strict=True):
        _check_counts(row, source)
        if (order := row.integer("revelation_order")) in orders or not 1 <= order <= len(rows):
            raise row.error(f"revelation_order {order} is taken or out of range")
        orders.add(order)
        verses = _read_verses(corpus / "quran" / f"{source.number:03}.txt", source, plain)
        names = (row.required("name"), source.name, row.required("english"))
        period = row.one_of("period", ("Meccan", "Medinan"))
        suras.append(Sura(source.number, *names, period, order, source.basmala, verses))
    return suras


def write_validated(suras: Sequence[Sura], path: Path) -> None:
    write_json(path, [astuple(sura) for sura in suras], indent=None)


def read_validated(path: Path) -> list[Sura]:
    return [
        Sura(
            *cells,
            verses=tuple(
                tuple(SourceWord(tuple(at), *texts) for at, *texts in verse) for verse in verses
            ),
        )  # type: ignore[misc]
        for *cells, verses in json.loads(path.read_bytes())
    ]


def _check_counts(row: Row, source: TanzilSura) -> None:
    counts = {
        "sura": source.number,
        "verses": len(source.verses),
        "words": sum(map(len, source.verses)),
    }
    for column, count in counts.items():
        if row.integer(column) != count:
            raise row.error(f"{column} is {row[column]}, but Tanzil's text has {count}")


def _read_verses(
    path: Path, source: TanzilSura, plain: TanzilSura
) -> tuple[tuple[SourceWord, ...], ...]:
    verses: list[tuple[SourceWord, ...]] = []
    number = 1
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if not line.strip():
            continue
        aya = len(verses) + 1
        if aya > len(source.verses):
            raise error_at(
                path, number, f"sura {source.number} has only {len(source.verses)} verses"
            )
        found = _VERSE.fullmatch(line.strip())
        if not found or int(found[1]) != aya:
            raise error_at(path, number, f"expected verse {aya}, written `{aya}.` and its words")
        words, arabic = found[2].split(), source.verses[aya - 1]
        if len(words) != len(arabic):
            raise error_at(path, number, f"verse {aya} has {len(words)} words, not {len(arabic)}")
        verse = tuple(
            SourceWord((source.number, aya, index), *texts)
            for index, texts in enumerate(
                zip(arabic, words, align_simple(arabic, plain.verses[aya - 1]), strict=True), 1
            )
        )
        for word in verse:
            if fault := _fault(word.transcription, word.arabic):
                raise error_at(
                    path,
                    number,
                    f"word {location_label(word.location)}, {word.transcription}: {fault}",
                )
        verses.append(verse)
    if len(verses) != len(source.verses):
        raise error_at(path, number, f"{len(verses)} verses, not {len(source.verses)}")
    return tuple(verses)


@cache
def _fault(word: str, arabic: str) -> str | None:
    if stray := [letter for letter in split_letters(word) if letter not in (*LETTERS, "-")]:
        return f"{stray[0]!r} is not a letter of the transcription"
    if "" in word.split("-"):
        return "a hyphen must stand between two letters"
    if re.search(r"a-a|i-i|u-u", word):
        return "a hyphen splits a long vowel"
    if word.replace("-", "") != transcribe(arabic).text:
        return f"the Arabic text reads {transcribe(arabic).text}"
    return None


def align_simple(uthmani: Sequence[str], simple: Sequence[str]) -> list[str]:
    """A verse of Tanzil's Simple text in the Uthmani text's words: it writes some of them apart."""
    aligned, rest = [], list(simple)
    for index, word in enumerate(uthmani):
        taken = [rest.pop(0)]
        while len(rest) > len(uthmani) - index - 1 and _falls_short(taken, word):
            taken.append(rest.pop(0))
        aligned.append(" ".join(taken))
    return aligned


def _falls_short(pieces: list[str], word: str) -> bool:
    return sum(len(transcribe(piece).text) for piece in pieces) < len(transcribe(word).text) - 1
