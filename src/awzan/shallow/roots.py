"""Ranks the roots of a word by the probability of its prefix, template and suffix."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path

from awzan.shallow.alignment import DOUBLE, SLOT, fill, shape_of
from awzan.shallow.letters import WEAK, normalize, root_in_transcription
from awzan.shallow.smoothing import Counts, LetterChain, Smoothed
from awzan.shallow.stored import load_model, save_model
from awzan.text.alphabet import CONSONANTS

_FORMAT = "awzan roots 1"
_STRONG = frozenset(CONSONANTS.values()) - WEAK


@dataclass(frozen=True, repr=False)
class RootDetector:
    """Counts from training. A rule is a root's shape and a template, with a space between."""

    prefixes: Counts
    """By rule."""
    suffixes: Counts
    """By rule."""
    templates: Counts
    """By root."""
    roots: Sequence[str]
    particles: Sequence[str]

    @classmethod
    def load(cls, path: Path) -> "RootDetector":
        return cls(**load_model(path, _FORMAT))

    def save(self, path: Path) -> None:
        save_model(path, _FORMAT, {field.name: getattr(self, field.name) for field in fields(self)})

    def is_particle(self, word: str) -> bool:
        """Whether the word can be a particle or a pronoun, with or without clitics."""
        return normalize(word) in self._particles

    def rank(self, word: str, *, listed_only: bool = True) -> list[tuple[str, float]]:
        """The roots of a word in Arabic script, in transcription, the most probable first.

        The probabilities add up to 1. Without `listed_only`, roots outside the root list compete
        too, at the low probability that training gives to a new root.
        """
        scores = self._scorer.scores(normalize(word), listed_only)
        total = sum(scores.values())
        ranked = sorted(scores.items(), key=lambda item: (-item[1], item[0]))
        return [(root_in_transcription(root), score / total) for root, score in ranked]

    @cached_property
    def _particles(self) -> frozenset[str]:
        return frozenset(self.particles)

    @cached_property
    def _scorer(self) -> "_Scorer":
        return _Scorer(self)


class _Affixes:
    """P(affix | rule), backing off to the root's shape, to all words, then to letter pairs."""

    def __init__(self, by_rule: Counts) -> None:
        wider: dict[str, Counter[str]] = defaultdict(Counter)
        for rule, seen in by_rule.items():
            wider[rule.split()[0]].update(seen)
        for seen in list(wider.values()):
            wider[""].update(seen)
        self.longest = max(map(len, wider[""])) + 1
        self._given = Smoothed({**by_rule, **wider})
        self._spelling = LetterChain(wider[""], floor=0)

    def anywhere(self, affix: str) -> float:
        return self._given("", affix, self._spelling(affix))

    def given(self, shape: str, rule: str, affix: str, anywhere: float) -> float:
        return self._given(rule, affix, self._given(shape, affix, anywhere))


class _Scorer:
    """P(root) P(template | root) P(prefix | rule) P(suffix | rule), summed over a word's cuts."""

    def __init__(self, counts: RootDetector) -> None:
        self._prefixes, self._suffixes = _Affixes(counts.prefixes), _Affixes(counts.suffixes)
        self._template = Smoothed(counts.templates)
        self._listed = frozenset(counts.roots)
        # A listed root counts once more than it was seen, so that none is left at zero.
        uses = {root: 1 + sum(counts.templates.get(root, {}).values()) for root in counts.roots}
        self._root = Smoothed({"": uses})
        self._radicals = LetterChain(counts.roots, floor=1 / len(CONSONANTS))
        rules = {rule: sum(seen.values()) for rule, seen in counts.prefixes.items()}
        totals: Counter[str] = Counter()
        for rule, count in rules.items():
            totals[rule.split()[0]] += count
        self._shapes: dict[str, list[tuple[str, str, float]]] = defaultdict(list)
        self._beginnings: set[str] = set()
        for rule, count in sorted(rules.items()):
            shape, template = rule.split()
            self._shapes[template].append((shape, rule, count / totals[shape]))
            self._beginnings.update(template[:stop] for stop in range(1, len(template) + 1))

    def scores(self, word: str, listed_only: bool) -> dict[str, float]:
        if SLOT in word or DOUBLE in word:  # They would pass for parts of a template.
            return {}
        scores: dict[str, float] = defaultdict(float)
        suffixes = {
            stop: self._suffixes.anywhere(word[stop:])
            for stop in range(max(1, len(word) - self._suffixes.longest), len(word) + 1)
        }
        for start in range(min(len(word), self._prefixes.longest + 1)):
            if not (prefix := self._prefixes.anywhere(word[:start])):
                continue
            for template, radicals in self._templates_at(word, start):
                stop = start + len(template)
                if not (suffix := suffixes.get(stop)):
                    continue
                for shape, rule, share in self._shapes.get(template, ()):
                    root = fill(shape, radicals)
                    if (root in self._listed or not listed_only) and shape_of(root) == shape:
                        scores[root] += (
                            self._root("", root, self._radicals(root))
                            * self._template(root, template, share)
                            * self._prefixes.given(shape, rule, word[:start], prefix)
                            * self._suffixes.given(shape, rule, word[stop:], suffix)
                        )
        return scores

    def _templates_at(self, word: str, start: int) -> Iterator[tuple[str, str]]:
        """The beginnings of templates that fit from here, each with the radicals in its slots."""
        growing = [("", "")]
        for letter in word[start:]:
            grown = []
            for template, radicals in growing:
                grown.append((template + letter, radicals))
                if letter in _STRONG:
                    grown.append((template + SLOT, radicals + letter))
                if radicals.endswith(letter):
                    grown.append((template + DOUBLE, radicals))
            if not (growing := [pair for pair in grown if pair[0] in self._beginnings]):
                return
            yield from growing
