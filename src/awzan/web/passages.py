"""Verses as the reader shows them: words in coloured pieces, and analyses in plain English."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from awzan.search.database import Session
from awzan.search.matches import Record
from awzan.text.segments import cut_script

_WORDS = """
SELECT w.*, t.id, t.text_before, t.text_after
FROM words AS w JOIN tokens AS t USING (sura, aya, word)
WHERE w.sura = ? AND w.aya BETWEEN ? AND ? ORDER BY w.aya, w.word
"""
_SEGMENTS = """
SELECT * FROM word_segments WHERE sura = ? AND aya BETWEEN ? AND ? ORDER BY aya, word, position
"""
_RIVALS = """
SELECT p.*, c.ruled_out FROM candidates AS c JOIN parses AS p ON p.id = c.parse
WHERE c.token = :token AND c.parse IS NOT (
    SELECT r.parse FROM tokens AS t JOIN readings AS r ON r.id = t.reading WHERE t.id = :token
) ORDER BY c.rank
"""
_SETTLED_IN_CONTEXT = ("case", "mood", "gender")


@dataclass(frozen=True, slots=True)
class Piece:
    arabic: str
    form: str
    role: str
    pos: str
    description: str
    function: str


@dataclass(frozen=True, slots=True)
class ShownWord:
    fields: Record
    pieces: list[Piece]
    """Empty if the word has no reading."""


@dataclass(frozen=True, slots=True)
class Rival:
    fields: Record
    description: str


class Glossary:
    def __init__(self, session: Session) -> None:
        rows = session.rows("SELECT tag, category, meaning FROM tags")
        self._categories = {tag: category for tag, category, _ in rows}
        self._meanings: dict[str, str] = {tag: meaning for tag, _, meaning in rows}
        self.functions: dict[str, str] = dict(session.rows("SELECT * FROM functions"))

    def describe(self, segment: dict[str, Any], reading: Record | None = None) -> str:
        """A segment's tags in words. For a main part, what its `reading` settles replaces them."""
        pos = (reading or segment)["pos"]
        replaced = ("pos", *(_SETTLED_IN_CONTEXT if reading else ()))
        tags = [t for t in segment["tags"].split("+") if self._categories.get(t) not in replaced]
        tags += [reading[name] for name in _SETTLED_IN_CONTEXT] if reading else []
        shown = [pos] if pos == "Article" else [pos, *tags]
        return ", ".join(self._meanings[tag] for tag in shown if tag in self._meanings)


def verses(session: Session, sura: int, first: int, last: int) -> dict[int, list[ShownWord]]:
    glossary, span = Glossary(session), (sura, first, last)
    segments = {
        place: list(group)
        for place, group in groupby(
            session.records(_SEGMENTS, span), lambda s: (s["aya"], s["word"])
        )
    }
    shown: dict[int, list[ShownWord]] = {}
    for word in session.records(_WORDS, span):
        pieces = _pieces(word, segments.get((word["aya"], word["word"]), []), glossary)
        shown.setdefault(word["aya"], []).append(ShownWord(word, pieces))
    return shown


def _pieces(word: Record, segments: list[Record], glossary: Glossary) -> list[Piece]:
    slices = cut_script(word["arabic"], [s["form"] for s in segments]) if segments else []
    pieces = []
    for arabic, segment in zip(slices, segments, strict=True):
        reading = word if segment["role"] == "main" else None
        function: str = segment["function"]
        pieces.append(
            Piece(
                arabic,
                segment["form"],
                segment["role"],
                (reading or segment)["pos"],
                glossary.describe(segment, reading),
                glossary.functions.get(function, function),
            )
        )
    return pieces


def rivals(session: Session, word: ShownWord) -> list[Rival]:
    """The word's other analyses."""
    glossary, found = Glossary(session), []
    for parse in session.records(_RIVALS, {"token": word.fields["id"]}):
        sql = "SELECT * FROM segments WHERE parse = ? ORDER BY position"
        parts = map(glossary.describe, session.records(sql, [parse["id"]]))
        found.append(Rival(parse, " + ".join(parts)))
    return found
