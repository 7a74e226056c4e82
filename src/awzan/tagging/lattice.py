"""A sentence as the models see it: for each word, the candidates that the context rules leave."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Protocol

from awzan.errors import AwzanError
from awzan.grammar.analyzer import Analyzer
from awzan.grammar.model import Analysis
from awzan.tagging.context import ContextRule, Surroundings
from awzan.tagging.readings import Candidate, candidates_of


@dataclass(eq=False)
class Slot:
    """A word in a kind of context. Its occurrences in the same kind share one slot."""

    key: str
    """The word as the models know it: its letters, in one spelling."""
    analyses: tuple[Analysis, ...]
    """All of them; `ruled_out` names the context rule too."""
    live: tuple[Analysis, ...]
    hashed: tuple[bytes, bytes] | None = None
    """Its candidates' and its own properties, once the CRF has worked them out."""

    @cached_property
    def candidates(self) -> list[Candidate]:
        return candidates_of(self.live)


Lattice = list[Slot]
Gold = Sequence[Sequence[Sequence[int]]]
"""For each word of each sentence, the candidates that count as right. Any one of them may be."""
Choices = list[list[tuple[int, float]]]
"""For each word of each sentence, the chosen candidate and its probability."""


class Model(Protocol):
    def choose(self, lattices: Sequence[Lattice], among: Gold | None = None) -> Choices: ...


@dataclass
class _Form:
    key: str
    analyses: tuple[Analysis, ...]
    live: tuple[Analysis, ...]
    surroundings: Surroundings
    slots: dict[tuple[int, ...], Slot] = field(default_factory=dict)

    def slot(self, firing: tuple[int, ...]) -> Slot:
        if firing not in self.slots:
            removed = self.surroundings.removals(firing)
            names = {id(self.live[index]): name for index, name in removed.items()}
            analyses = tuple(
                replace(a, ruled_out=names[id(a)]) if id(a) in names else a for a in self.analyses
            )
            self.slots[firing] = Slot(
                self.key, analyses, tuple(a for a in self.live if id(a) not in names)
            )
        return self.slots[firing]


class LatticeBuilder:
    def __init__(self, rules: Sequence[ContextRule]) -> None:
        self._rules = rules
        self._forms: dict[str, _Form] = {}
        self.analyses_held = 0
        self._edge = Surroundings(rules, ())

    def __contains__(self, word: str) -> bool:
        return word in self._forms

    def learn(self, word: str, key: str, analyses: Sequence[Analysis]) -> None:
        """Make a word known. If the lexicon attests none of its analyses, all of them stay."""
        analyses = tuple(analyses)
        self.analyses_held += len(analyses)
        live = tuple(analysis for analysis in analyses if not analysis.ruled_out)
        if not live:
            live = analyses = tuple(replace(analysis, ruled_out=None) for analysis in analyses)
        self._forms[word] = _Form(key, analyses, live, Surroundings(self._rules, live))

    def lattice(self, words: Iterable[str]) -> Lattice:
        forms = [self._forms[word] for word in words]
        around = [self._edge, *(form.surroundings for form in forms), self._edge]
        return [
            form.slot(form.surroundings.firing(around[index], around[index + 2]))
            for index, form in enumerate(forms)
        ]


def lattices_of(
    sentences: Iterable[Iterable[str]],
    analyses: Mapping[str, Sequence[Analysis]],
    rules: Sequence[ContextRule],
    key: Callable[[str], str] = lambda word: word.replace("-", ""),
) -> list[Lattice]:
    """`key` gives a word as the models know it."""
    builder = LatticeBuilder(rules)
    for word, own in analyses.items():
        builder.learn(word, key(word), own)
    return [builder.lattice(sentence) for sentence in sentences]


def run_examples(rules: Sequence[ContextRule], analyzer: Analyzer) -> None:
    """An example gives some words and the analyses that its rule, alone, removes from them."""
    for rule in rules:
        for example in rule.statement.examples:
            words = example.given.split()
            try:
                analyses = analyzer.analyze_all(words)
            except AwzanError as cause:
                raise rule.statement.error(str(cause), example.line) from None
            if unknown := [word for word in words if not analyses[word]]:
                raise rule.statement.error(f"{unknown[0]} has no analysis", example.line)
            (lattice,) = lattices_of([words], analyses, [rule])
            removed = {
                a.analysis for slot in lattice for a in slot.analyses if a.ruled_out == rule.name
            }
            if removed != example.expected - {example.given}:
                shown = ", ".join(sorted(removed)) or "nothing"
                raise rule.statement.error(f"in `{example.given}` it removes {shown}", example.line)
