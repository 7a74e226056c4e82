"""Looks words up in one vocabulary's networks, and reads the paths that it finds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from awzan.grammar.compiled import CompiledGrammar, Vocabulary
from awzan.grammar.engine import Network
from awzan.grammar.entries import Entry
from awzan.grammar.filters import Filters
from awzan.grammar.inventory import PLUS, SEGMENT
from awzan.grammar.rulefile import RuleLayer

_CLITIC_BOUNDARY = re.compile("[<>]")


class NetworkPath(NamedTuple):
    """One way through the network."""

    upper: str
    """The analysis with its entries and flags; each code point is a label."""
    marked: str
    forbidden_by: str | None
    """The filter that rejects it."""


@dataclass(frozen=True, slots=True)
class Part:
    """One segment's stretch of a path's analysis."""

    entry: Entry
    text: str
    head: str
    """The root or base, before any pattern or tag."""
    tags: dict[str, str]
    """Its tags by category; the first of each."""
    variant: bool


class PathFinder:
    def __init__(self, grammar: CompiledGrammar, vocabulary: Vocabulary) -> None:
        self.grammar = grammar
        self.vocabulary = vocabulary
        self._inventory = inventory = grammar.inventory
        self._filters = Filters(grammar.machines(RuleLayer.FILTERS), inventory.symbols)
        self._parts: dict[str, Part] = {}
        self._entries = grammar.entries(vocabulary)
        tags = set(inventory.tag_symbols)
        self._only_tags = [chr(n) if s in tags else None for n, s in enumerate(inventory.symbols)]
        self._only_tags += [None] * len(self._entries)
        self._printed = [s if s[:1] != "@" else "" for s in inventory.symbols] + [""] * len(
            self._entries
        )
        self._variant = chr(inventory.labels["@variant"])
        self._separator = chr(inventory.labels[SEGMENT])

    def find(
        self, side: str, strings: Sequence[Sequence[int]], through: Network | None = None
    ) -> list[list[NetworkPath]]:
        """The paths for each of the distinct strings on a `side`: transcription, script or generation."""
        if not strings:
            return []
        found = self.grammar.network(f"{self.vocabulary}/{side}").inputs_for(strings, through)
        return [[self._read(packed) for packed in paths] for paths in found]

    def _read(self, packed: str) -> NetworkPath:
        upper = packed[::2].replace("\0", "")
        verdict = self._filters.forbidding(upper.translate(self._only_tags))
        return NetworkPath(upper, self.grammar.text(packed[1::2]), verdict)

    def parts(self, path: NetworkPath) -> list[Part]:
        return [
            self._parts.get(upper) or self._part(upper)
            for upper in path.upper.split(self._separator)
        ]

    def _part(self, upper: str) -> Part:
        inventory = self._inventory
        first_entry = len(inventory.symbols)
        entry = self._entries[ord(max(upper)) - first_entry]
        text = upper.translate(self._printed).lstrip(PLUS)
        pieces = text.split(PLUS)
        tags = {inventory.tags[tag]: tag for tag in reversed(pieces) if tag in inventory.tags}
        part = self._parts[upper] = Part(entry, text, pieces[0], tags, self._variant in upper)
        return part

    def pieces(self, marked: str) -> list[str]:
        """The transcription of each segment of a marked form."""
        return [self.printed(piece) for piece in _CLITIC_BOUNDARY.split(marked)]

    def printed(self, marked: str) -> str:
        return marked.translate(self._prints)

    @cached_property
    def _prints(self) -> dict[int, str]:
        return {
            ord(m): p for m, p in self._inventory.marks.items() if p is not None and len(m) == 1
        }
