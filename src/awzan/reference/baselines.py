"""Two choosers that look at no context, to set the models' figures against."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from awzan.reference.annotated import TrainingText
from awzan.tagging.lattice import Choices, Gold, Lattice
from awzan.tagging.readings import Candidate


def _identity(candidate: Candidate) -> tuple[object, ...]:
    return candidate.analysis.analysis, candidate.functions, candidate.case


class MostFrequent:
    """A word's commonest reading in the training text, or its first. Untrained, always the first."""

    def __init__(self, text: TrainingText | None = None) -> None:
        self._counts: dict[str, Counter[tuple[object, ...]]] = defaultdict(Counter)
        for lattice, readings in zip(text.lattices, text.readings(), strict=True) if text else ():
            for slot, reading in zip(lattice, readings, strict=True):
                self._counts[slot.key][_identity(reading)] += 1

    def choose(self, lattices: Sequence[Lattice], among: Gold | None = None) -> Choices:
        choices: Choices = []
        for lattice in lattices:
            counts = (
                [self._counts[slot.key][_identity(c)] for c in slot.candidates] for slot in lattice
            )
            choices.append([(own.index(max(own)), max(own) / max(sum(own), 1)) for own in counts])
        return choices
