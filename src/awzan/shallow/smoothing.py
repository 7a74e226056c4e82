"""Witten-Bell smoothing of counts."""

from collections.abc import Iterable, Mapping

Counts = Mapping[str, Mapping[str, int]]
"""For each context, how often each event was seen in it."""


class Smoothed:
    """P(event | context). A context leaves to its back-off a share for each kind of event in it."""

    def __init__(self, counts: Counts) -> None:
        self._counts = counts
        self._totals = {context: sum(seen.values()) + len(seen) for context, seen in counts.items()}

    def __call__(self, context: str, event: str, back_off: float) -> float:
        if not (seen := self._counts.get(context)):
            return back_off
        return (seen.get(event, 0) + len(seen) * back_off) / self._totals[context]


class LetterChain:
    """The probability of a string from its letter pairs, for strings that were never seen."""

    def __init__(self, strings: Iterable[str], floor: float) -> None:
        """`floor` is the back-off for a pair never seen; with 0, such a string is impossible."""
        counts: dict[str, dict[str, int]] = {}
        for string in strings:
            for before, letter in zip(f" {string}", f"{string} ", strict=True):
                seen = counts.setdefault(before, {})
                seen[letter] = seen.get(letter, 0) + 1
        self._next, self._floor = Smoothed(counts), floor

    def __call__(self, string: str) -> float:
        probability = 1.0
        for before, letter in zip(f" {string}", f"{string} ", strict=True):
            if not (probability := probability * self._next(before, letter, self._floor)):
                break
        return probability
