"""Learns prefixes, suffixes and templates, with their counts, from word-root pairs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from math import prod
from pathlib import Path

from awzan.errors import AwzanError
from awzan.shallow.alignment import Alignment, alignments, shape_of
from awzan.shallow.letters import normalize, read_root, spellings
from awzan.shallow.roots import RootDetector
from awzan.text.tables import Row, read_table
from awzan.text.tokenizer import MAX_WORD, is_word


def train(
    pairs: Iterable[tuple[str, str]], particles: Iterable[str] = (), roots: Iterable[str] = ()
) -> RootDetector:
    """A detector from pairs of a word and its root, both in Arabic letters.

    Each distinct pair counts once, as rare words resemble unknown ones most. The root list is
    the pairs' roots together with `roots`.
    """
    distinct = sorted({(bare, root) for word, root in set(pairs) for bare in spellings(word)})
    aligned = [(root, found) for word, root in distinct if (found := alignments(word, root))]
    if not aligned:
        raise AwzanError("no word holds the letters of its root, so there is nothing to learn from")
    counts: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for root, cut in _likeliest(aligned):
        rule = f"{shape_of(root)} {cut.template}"
        counts["prefixes"][rule][cut.prefix] += 1
        counts["suffixes"][rule][cut.suffix] += 1
        counts["templates"][root][cut.template] += 1
    listed = sorted({root for _, root in distinct} | set(roots))
    return RootDetector(roots=listed, particles=sorted(set(particles)), **counts)


def _likeliest(aligned: list[tuple[str, Sequence[Alignment]]]) -> list[tuple[str, Alignment]]:
    """Where a radical also occurs in an affix, the words that leave no doubt decide."""

    def parts(cut: Alignment) -> Iterable[tuple[int, str]]:
        return enumerate((cut.prefix, cut.template, cut.suffix))

    seen = Counter(part for _, found in aligned if len(found) == 1 for part in parts(found[0]))
    return [
        (root, max(found, key=lambda cut: prod(seen[part] + 0.1 for part in parts(cut))))
        for root, found in aligned
    ]


def read_pairs(path: Path) -> list[tuple[str, str]]:
    """A table with the columns `word` and `root`. Rows with no root are skipped."""
    pairs = []
    for row in read_table(path, ("word", "root")):
        if not is_word(row.required("word")):
            raise row.error(f"{row['word'][:40]!r} is not one word in Arabic script")
        if len(normalize(row["word"])) > MAX_WORD:
            raise row.error(f"the word is past the limit of {MAX_WORD} characters")
        if row["root"]:
            pairs.append((row["word"], _root_of(row)))
    return pairs


def read_roots(path: Path) -> list[str]:
    """The roots in a table's column `root`."""
    return [_root_of(row) for row in read_table(path, ("root",)) if row["root"]]


def _root_of(row: Row) -> str:
    if root := read_root(row["root"]):
        return root
    raise row.error(
        f"{row['root']!r} is not a root: two to six consonants, in Arabic script or transcription"
    )
