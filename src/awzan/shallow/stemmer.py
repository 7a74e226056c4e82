"""The light stemmer: a stop list, a prefix step, and a suffix step that asks the neighbours."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path

from awzan.shallow.affixes import Affixes, Cut
from awzan.shallow.stored import load_model, save_model
from awzan.text.alphabet import VOWELS

_FORMAT = "awzan stems 1"
_SHORT_SUFFIX = 2
# A cut scores its suffix's odds times its neighbours. Having none counts as half of one, so that
# a suffix that is rarely anything else, such as nunation, also comes off a word that occurs once.
_NO_NEIGHBOUR = 0.5
_ENOUGH = 0.3


@dataclass(frozen=True, repr=False)
class Stemmer:
    """Works on transcription without hyphens."""

    affixes: Affixes
    stop_words: Sequence[str] = ()
    """Stems that keep their beginning although it looks like a prefix, whatever suffix follows."""
    fixed_words: Sequence[str] = ()
    """Pronouns, particles and names that keep their end although it looks like a suffix."""
    odds: Mapping[str, float] = field(default_factory=dict)
    """For each `ending-enclitic`, the odds that a word which seems to end in it really does."""
    neighbours: Sequence[str] = ()
    """The words of the text after the prefix step, sorted."""

    @classmethod
    def load(cls, path: Path) -> "Stemmer":
        model = load_model(path, _FORMAT)
        return cls(Affixes(**model.pop("affixes")), **model)

    def save(self, path: Path) -> None:
        save_model(path, _FORMAT, asdict(self))

    def among(self, words: Iterable[str]) -> "Stemmer":
        """This stemmer with the words of a text as further neighbours."""
        added = {self.split_prefix(word)[1] for word in set(words)}
        return replace(self, neighbours=tuple(sorted(added.union(self.neighbours))))

    def cut(self, word: str) -> Cut:
        prefix, rest = self.split_prefix(word)
        return Cut(prefix, *self._split_suffix(rest))

    def split_prefix(self, word: str) -> tuple[str, str]:
        """The prefixes of a word, and the rest."""
        rest = word
        for slot in range(len(self.affixes.prefixes)):
            if prefix := self.affixes.prefix_at(slot, rest):
                if not self._stops.isdisjoint(self.possible_stems(rest)):
                    break
                if _can_stand_alone(rest[len(prefix) :]):
                    rest = rest[len(prefix) :]
        return word.removesuffix(rest), rest

    def possible_stems(self, word: str) -> list[str]:
        return [word, *(stem for stem, _, _ in self.affixes.cuts(word))]

    def _split_suffix(self, word: str) -> tuple[str, str, str]:
        if word in self._fixed:
            return word, "", ""
        best, most = (word, "", ""), 0.0
        for stem, ending, enclitic in self.affixes.cuts(word):
            if stem in self._fixed and not ending:
                return stem, ending, enclitic
            if not _can_stand_alone(stem):
                continue
            odds = self.odds.get(f"{ending}-{enclitic}", 1.0)
            score = odds * (self._variety(stem, word) + _NO_NEIGHBOUR)
            if score > most and (len(ending + enclitic) > _SHORT_SUFFIX or score >= _ENOUGH):
                best, most = (stem, ending, enclitic), score
        return best

    def _variety(self, stem: str, word: str) -> int:
        """How many other words near this one in the sorted list are the stem with some suffix."""
        start = bisect_left(self.neighbours, stem)
        stop = bisect_left(self.neighbours, stem + "~", start)  # ~ sorts after every letter.
        suffixes = self.affixes.suffixes
        return sum(
            other[len(stem) :] in suffixes and other != word
            for other in self.neighbours[start:stop]
        )

    @cached_property
    def _stops(self) -> frozenset[str]:
        return frozenset(self.stop_words)

    @cached_property
    def _fixed(self) -> frozenset[str]:
        return frozenset(self.fixed_words)


def _can_stand_alone(rest: str) -> bool:
    """Whether what a step would leave begins with a consonant and has a vowel."""
    return not rest.startswith(VOWELS) and any(vowel in rest for vowel in VOWELS)
