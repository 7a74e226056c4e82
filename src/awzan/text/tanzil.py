"""Reads Tanzil's XML, and numbers its words as the Quranic Arabic Corpus does."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from awzan.errors import error_at
from awzan.text.tables import read_table

Location = tuple[int, int, int]
"""Sura, verse and word, each from 1."""


def location_label(location: Location) -> str:
    return ":".join(map(str, location))


@dataclass(frozen=True)
class TanzilSura:
    number: int
    name: str
    basmala: str | None
    verses: tuple[tuple[str, ...], ...]


def read_joins(corpus: Path) -> dict[tuple[int, int], int]:
    """For each verse in which Tanzil's Uthmani text writes one word as two, that word's number."""
    rows = read_table(corpus / "joined_words.tsv", ("sura", "aya", "word"))
    return {(row.integer("sura"), row.integer("aya")): row.integer("word") for row in rows}


def read_tanzil(path: Path, joins: Mapping[tuple[int, int], int]) -> list[TanzilSura]:
    try:
        root = etree.parse(str(path), etree.XMLParser(resolve_entities=False)).getroot()
    except etree.XMLSyntaxError as cause:
        raise error_at(path, cause.lineno or 1, f"not Tanzil's XML: {cause.msg}") from None
    suras = []
    for number, sura in enumerate(root.iter("sura"), 1):
        verses = []
        for aya, verse in enumerate(sura.iter("aya"), 1):
            words = verse.get("text", "").split(" ")
            if joined := joins.get((number, aya)):
                words[joined - 1 : joined + 1] = [" ".join(words[joined - 1 : joined + 1])]
            verses.append(tuple(words))
        suras.append(
            TanzilSura(number, sura.get("name", ""), sura[0].get("bismillah"), tuple(verses))
        )
    return suras
