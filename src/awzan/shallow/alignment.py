"""Lays a root over a word, which cuts the word into prefix, template and suffix."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from awzan.shallow.letters import WEAK

SLOT = "_"
"""In a template or a shape, the place of a strong radical."""
DOUBLE = "="
"""In a shape, a radical that repeats the one before it."""
_MAX_INFIX = 2


@dataclass(frozen=True, slots=True)
class Alignment:
    """`وكتابهم` with `كتب` has the prefix `و`, the template `__ا_` and the suffix `هم`."""

    prefix: str
    template: str
    suffix: str


def shape_of(root: str) -> str:
    """The root's kind: `_و_` for `قول`, `__=` for `مدد`. With a template it makes a repair rule."""
    return "".join(
        radical if radical in WEAK else DOUBLE if radical == before else SLOT
        for before, radical in zip(" " + root, root, strict=False)
    )


def fill(shape: str, radicals: str) -> str:
    """The root of this shape with these strong radicals."""
    root, strong = "", iter(radicals)
    for place in shape:
        root += next(strong) if place == SLOT else root[-1] if place == DOUBLE else place
    return root


@cache
def alignments(word: str, root: str) -> Sequence[Alignment]:
    """Every way to find the root in the word that leaves out the fewest radicals."""
    shape = shape_of(root)
    found = [places for places in _places(word, root, shape, ()) if max(places) >= 0]
    fewest = min((places.count(-1) for places in found), default=0)
    return [_cut(word, shape, places) for places in found if places.count(-1) == fewest]


def _places(word: str, root: str, shape: str, taken: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
    """Where each radical stands in the word; -1 for a weak or doubled one that does not."""
    if len(taken) == len(root):
        yield taken
        return
    last = max(taken, default=-1)
    stop = len(word) if last < 0 else min(len(word), last + 2 + _MAX_INFIX)
    for place in range(last + 1, stop):
        if word[place] == root[len(taken)]:
            yield from _places(word, root, shape, (*taken, place))
    if shape[len(taken)] != SLOT:
        yield from _places(word, root, shape, (*taken, -1))


def _cut(word: str, shape: str, places: tuple[int, ...]) -> Alignment:
    present = {place: kind for place, kind in zip(places, shape, strict=True) if place >= 0}
    start, stop = min(present), max(present) + 1
    template = "".join(present.get(place, word[place]) for place in range(start, stop))
    return Alignment(word[:start], template, word[stop:])
