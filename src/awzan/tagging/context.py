"""Context rules: they rule out analyses by the words next to them, but never a word's last."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path

from awzan.grammar.model import FEATURE_FIELDS, Analysis, Pos, Role
from awzan.grammar.rulefile import Kind, Statement, read_statements
from awzan.text.alphabet import CONSONANTS, split_letters

_MOST_REMEMBERED = 10_000
_RULE = re.compile(r"\[([^\]]*)\]((?:\s+(?:if|when|unless)\s+(?:previous|next)\s+\[[^\]]*\])*)")
_CLAUSE = re.compile(r"(if|when|unless)\s+(previous|next)\s+\[([^\]]*)\]")
_TEST = re.compile(r"(\w+)(!?=)(\S+)")


def _begins_with_wasl(analysis: Analysis) -> bool:
    letters = split_letters(analysis.transcription.replace("-", "")[:9])
    cluster = len(letters) > 1 and letters[0] in CONSONANTS and letters[1] in CONSONANTS
    return (cluster and analysis.pos is not Pos.INITIALS) or analysis.segments[0].pos is Pos.ARTICLE


def _clitics(analysis: Analysis, role: Role) -> str:
    lemmas = [s.lemma for s in analysis.segments if s.role is role and s.pos is not Pos.ARTICLE]
    return "+".join(lemmas)


_Attribute = Callable[[Analysis], object]
"""Gives a value, several joined by +, or nothing."""

_ATTRIBUTES: dict[str, _Attribute] = {
    **{name: attrgetter(name) for name in FEATURE_FIELDS},
    "source": attrgetter("source"),
    "form": attrgetter("transcription"),
    "tag": attrgetter("analysis"),
    "proclitic": lambda analysis: _clitics(analysis, Role.PROCLITIC),
    "enclitic": lambda analysis: _clitics(analysis, Role.ENCLITIC),
    "wasl": lambda analysis: "yes" if _begins_with_wasl(analysis) else "no",
}


class _Test(dict[object, bool]):
    """Whether a value passes, remembered."""

    def __init__(self, values: str, wanted: bool) -> None:
        choices = "|".join(re.escape(value).replace(r"\*", "[^+]*") for value in values.split("|"))
        self._pattern, self._wanted = re.compile(f"(?<![^+])(?:{choices})(?![^+])"), wanted

    def __missing__(self, value: object) -> bool:
        passes = bool(self._pattern.search(str(value or "none"))) == self._wanted
        if len(self) < _MOST_REMEMBERED:
            self[value] = passes
        return passes


@dataclass(frozen=True)
class Description:
    """The tests between one pair of brackets, all of which an analysis must pass."""

    tests: tuple[tuple[_Attribute, _Test], ...]

    def fitting(self, analyses: Sequence[Analysis]) -> Sequence[int]:
        """The indexes of those that do."""
        indexes: Sequence[int] = range(len(analyses))
        for attribute, test in self.tests:
            if not (indexes := [i for i in indexes if test[attribute(analyses[i])]]):
                break
        return indexes


@dataclass(frozen=True)
class Clause:
    """`if` asks that every analysis of the neighbour fit; `when`, that one does; `unless`, none."""

    word: str
    offset: int
    description: Description

    def holds(self, neighbour: Sequence[Analysis]) -> bool:
        fitting = len(self.description.fitting(neighbour))
        if self.word == "if":
            return 0 < fitting == len(neighbour)
        return bool(fitting) == (self.word == "when")


@dataclass(frozen=True)
class ContextRule:
    statement: Statement
    target: Description
    clauses: tuple[Clause, ...]

    @property
    def name(self) -> str:
        return self.statement.name


def read_context_rules(path: Path) -> list[ContextRule]:
    return [_rule(statement) for statement in read_statements(path)]


def _rule(statement: Statement) -> ContextRule:
    found = _RULE.fullmatch(statement.expression.strip())
    if statement.kind is not Kind.REMOVE or not found:
        raise statement.error(
            "expected `remove NAME = [tests]`, then clauses such as `if previous [tests]`"
        )
    clauses = tuple(
        Clause(word, -1 if side == "previous" else 1, _description(statement, tests))
        for word, side, tests in _CLAUSE.findall(found[2])
    )
    return ContextRule(statement, _description(statement, found[1]), clauses)


def _description(statement: Statement, text: str) -> Description:
    tests = []
    for test in text.split():
        if not (found := _TEST.fullmatch(test)):
            raise statement.error(f"{test!r} is not a test such as case=Nom|Acc or pos!=Verb")
        if found[1] not in _ATTRIBUTES:
            raise statement.error(f"{found[1]!r} is not one of {', '.join(_ATTRIBUTES)}")
        tests.append((_ATTRIBUTES[found[1]], _Test(found[3], wanted=found[2] == "=")))
    return Description(tuple(tests))


class Surroundings:
    """What the rules find in one word's analyses: worked out once, wherever the word stands."""

    def __init__(self, rules: Sequence[ContextRule], live: Sequence[Analysis]) -> None:
        self._rules, self._live = rules, live
        self._allows: dict[tuple[int, int], bool] = {}
        self.targets: list[tuple[int, frozenset[int]]] = []
        """Each rule that could act on this word, with the indexes of the analyses that it would remove."""
        for number, rule in enumerate(rules if len(live) > 1 else ()):
            if 0 < len(hit := rule.target.fitting(live)) < len(live):
                self.targets.append((number, frozenset(hit)))

    def allows(self, rule: int, offset: int) -> bool:
        """Whether this word, at `offset` from another, lets a rule act on that one."""
        if (rule, offset) not in self._allows:
            clauses = self._rules[rule].clauses
            self._allows[rule, offset] = all(
                c.holds(self._live) for c in clauses if c.offset == offset
            )
        return self._allows[rule, offset]

    def firing(self, previous: "Surroundings", following: "Surroundings") -> tuple[int, ...]:
        return tuple(
            [n for n, _ in self.targets if previous.allows(n, -1) and following.allows(n, 1)]
        )

    def removals(self, firing: Iterable[int]) -> dict[int, str]:
        """The rule that removes each removed analysis. One that would leave none does nothing."""
        removed: dict[int, str] = {}
        targets = dict(self.targets)
        for number in firing:
            if len(removed.keys() | targets[number]) < len(self._live):
                removed = dict.fromkeys(targets[number], self._rules[number].name) | removed
        return removed
