"""The query language: its grammar, and the tree that a query becomes."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from awzan.search.errors import QueryError

MAX_LENGTH = 2000
MAX_DEPTH = 12
MAX_REPEAT = 1000

_GRAMMAR = r"""
start: step+
step: (OPEN [either] CLOSE | value) [repeat]
repeat: QUANTIFIER | "{" INTEGER "}" | "{" [INTEGER] COMMA [INTEGER] "}"
?either: both ("|" both)*
?both: factor ("&" factor)*
?factor: test | NOT factor -> negation | "(" either ")"
test: FIELD OPERATOR (value | NUMBER | VARIABLE)
value: STRING [FLAGS]

OPEN: "["
CLOSE: "]"
COMMA: ","
NOT: "!"
QUANTIFIER: /[*+?]/
OPERATOR: /!=|<=|>=|==?|<|>/
FIELD: /[A-Za-z_][A-Za-z_0-9]*/
VARIABLE: /\$[A-Za-z_0-9]+/
NUMBER: /[0-9]+(\.[0-9]+)?/
INTEGER: /[0-9]+/
STRING: /"(?:[^"\\]|\\.)*"/s
FLAGS: /%[a-z]*/
%ignore /[\s\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]+/
"""
_EXPECTED = {
    "OPEN": "[",
    "FIELD": "a field, such as root",
    "OPERATOR": "= or !=",
    "STRING": "a value in double quotes",
    "VARIABLE": "a variable, such as $c",
    "INTEGER": "a whole number",
    "COMMA": "a comma",
    "AMPERSAND": "&",
    "VBAR": "|",
    "RPAR": ")",
    "RBRACE": "}",
    "CLOSE": "]",
}
_QUANTIFIERS = {"*": (0, None), "+": (1, None), "?": (0, 1)}
# Word processors curl the quotes, and with them the apostrophe that is our hamza.
_STRAIGHT = str.maketrans("\u201c\u201d\u2018\u2019", "\"\"''")


@dataclass(frozen=True, slots=True)
class Value:
    text: str
    flags: str = ""


@dataclass(frozen=True, slots=True)
class Variable:
    name: str


@dataclass(frozen=True, slots=True)
class Test:
    field: str
    operator: str
    value: Value | Variable
    field_at: int
    value_at: int


@dataclass(frozen=True, slots=True)
class Not:
    part: "Condition"


@dataclass(frozen=True, slots=True)
class And:
    parts: tuple["Condition", ...]


@dataclass(frozen=True, slots=True)
class Or:
    parts: tuple["Condition", ...]


Condition = Test | Not | And | Or


@dataclass(frozen=True, slots=True)
class Step:
    """A pair of brackets, and how many words it stands for."""

    condition: Condition | None
    least: int
    most: int | None
    start: int
    end: int


def conjuncts(condition: Condition | None) -> tuple[Condition, ...]:
    """The conditions that must all hold."""
    if isinstance(condition, And):
        return tuple(inner for part in condition.parts for inner in conjuncts(part))
    return (condition,) if condition else ()


def quote(value: str) -> str:
    """A value in quotes that matches itself alone, whatever characters it has."""
    return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"%l'


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", propagate_positions=True)


def parse(query: str) -> tuple[Step, ...]:
    """The steps of a query, or a QueryError at the first place that does not fit the grammar."""
    if len(query) > MAX_LENGTH:
        raise QueryError(query, MAX_LENGTH, f"a query may have {MAX_LENGTH} characters")
    for offset, character in enumerate(query):
        if character == "\0" or "\ud800" <= character <= "\udfff":
            raise QueryError(query, offset, "this is not text in UTF-8")
    parser: Any = _parser().parse_interactive(query.translate(_STRAIGHT))
    try:
        tree = parser.resume_parse()
    except UnexpectedCharacters as error:
        raise _unexpected(query, error.pos_in_stream or 0, parser.accepts()) from None
    except UnexpectedToken as error:
        offset = len(query) if error.token.type == "$END" else error.pos_in_stream or 0
        raise _unexpected(query, offset, error.accepts) from None
    return tuple(_Reader(query).step(step) for step in tree.children)


def _unexpected(query: str, offset: int, accepted: set[str]) -> QueryError:
    if "STRING" in accepted and query[offset : offset + 1] == '"':
        return QueryError(query, offset, "this quote is never closed")
    expected = ", or ".join(text for name, text in _EXPECTED.items() if name in accepted)
    found = repr(query[offset]) if offset < len(query) else "the end of the query"
    return QueryError(query, offset, f"expected {expected}; found {found}")


@dataclass(frozen=True)
class _Reader:
    query: str

    def step(self, tree: Tree[Token]) -> Step:
        first, *inner, repeat = tree.children
        condition: Condition | None = None
        if isinstance(first, Tree):
            at = first.meta.start_pos
            condition = Test("arabic", "=", self._value(first), at, at)
        elif isinstance(inner[0], Tree):
            condition = self._condition(inner[0], 0)
        least, most = self._repeat(repeat) if isinstance(repeat, Tree) else (1, 1)
        return Step(condition, least, most, tree.meta.start_pos, tree.meta.end_pos)

    def _repeat(self, tree: Tree[Token]) -> tuple[int, int | None]:
        first, last = tree.children[0], tree.children[-1]
        if first in _QUANTIFIERS:
            return _QUANTIFIERS[str(first)]
        least, most = int(str(first or 0)), int(str(last)) if last else None
        if max(least, most or 0) > MAX_REPEAT:
            raise QueryError(
                self.query, tree.meta.start_pos, f"a count may be {MAX_REPEAT} at most"
            )
        if most is not None and most < least:
            raise QueryError(self.query, tree.meta.start_pos, "the smaller count comes first")
        return least, most

    def _condition(self, tree: Tree[Token], depth: int) -> Condition:
        if depth > MAX_DEPTH:
            cause = f"conditions may be nested {MAX_DEPTH} deep"
            raise QueryError(self.query, tree.meta.start_pos, cause)
        if tree.data == "test":
            return self._test(tree)
        parts = tuple(self._condition(p, depth + 1) for p in tree.children if isinstance(p, Tree))
        if tree.data == "negation":
            return Not(parts[0])
        return And(parts) if tree.data == "both" else Or(parts)

    def _test(self, tree: Tree[Token]) -> Test:
        field, operator, given = tree.children
        assert isinstance(field, Token)
        value: Value | Variable
        if isinstance(given, Tree):
            value, at = self._value(given), given.meta.start_pos
        else:
            value = Variable(given[1:]) if given.type == "VARIABLE" else Value(str(given))
            at = given.start_pos or 0
        return Test(str(field), str(operator).replace("==", "="), value, field.start_pos or 0, at)

    def _value(self, tree: Tree[Token]) -> Value:
        string, flags = tree.children
        if isinstance(flags, Token) and not (flags[1:] and set(flags[1:]) <= set("cdl")):
            cause = "the flags are %c (any capitals), %d (any vowels) and %l (literal)"
            raise QueryError(self.query, flags.start_pos or 0, cause)
        return Value(str(string)[1:-1], str(flags or "%")[1:])
