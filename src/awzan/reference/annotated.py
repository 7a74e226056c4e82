"""The Qur'an's lattices beside the readings that count as right: the material of training and testing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from awzan.reference.matching import Support, support
from awzan.reference.qac import QacWord
from awzan.tagging.corrections import Correction
from awzan.tagging.lattice import Lattice, Slot
from awzan.tagging.readings import Candidate, Function
from awzan.text.corpus import SourceWord
from awzan.text.tanzil import Location


def supports_of(
    verses: Sequence[Sequence[SourceWord]],
    lattices: Sequence[Lattice],
    qac: Mapping[Location, QacWord],
    functions: Mapping[str, Function],
) -> list[list[Support]]:
    known: dict[tuple[Slot, int], Support] = {}

    def of(slot: Slot, word: QacWord) -> Support:
        if (slot, id(word)) not in known:
            known[slot, id(word)] = support(slot.candidates, word, functions)
        return known[slot, id(word)]

    return [
        [of(slot, qac[word.location]) for word, slot in zip(verse, lattice, strict=True)]
        for verse, lattice in zip(verses, lattices, strict=True)
    ]


@dataclass(frozen=True)
class TrainingText:
    """The verses' analyzed words. A correction counts over the QAC."""

    suras: list[int]
    lattices: list[Lattice]
    gold: list[list[tuple[int, ...]]]

    @classmethod
    def of(
        cls,
        verses: Sequence[Sequence[SourceWord]],
        lattices: Sequence[Lattice],
        supports: Sequence[Sequence[Support]],
        corrections: Mapping[Location, Correction],
    ) -> "TrainingText":
        text = cls([], [], [])
        for verse, lattice, supported in zip(verses, lattices, supports, strict=True):
            slots, gold = [], []
            for word, slot, own in zip(verse, lattice, supported, strict=True):
                if slot.live:
                    correction = corrections.get(word.location)
                    slots.append(slot)
                    gold.append((correction and correction.matching(slot.candidates)) or own.best)
            if slots:
                text.suras.append(verse[0].location[0])
                text.lattices.append(slots)
                text.gold.append(gold)
        return text

    def without_fold(self, fold: int, folds: int) -> "TrainingText":
        kept = [n for n, sura in enumerate(self.suras) if sura % folds != fold]
        return TrainingText(
            [self.suras[n] for n in kept],
            [self.lattices[n] for n in kept],
            [self.gold[n] for n in kept],
        )

    def readings(self) -> list[list[Candidate]]:
        return [
            [slot.candidates[right[0]] for slot, right in zip(lattice, gold, strict=True)]
            for lattice, gold in zip(self.lattices, self.gold, strict=True)
        ]
