"""CQL to parameterized SQL. Each row that the SQL gives is a match: sura, aya, word, last_word."""

import re
from dataclasses import dataclass
from textwrap import indent

from awzan.search.conditions import Context, WordRows
from awzan.search.fields import READING_FIELDS, Field
from awzan.search.layout import Run, lay_out
from awzan.search.scope import Scope
from awzan.search.syntax import Condition, Test, Variable, conjuncts, parse
from awzan.search.vocabulary import Vocabulary

_PLACE = "a.sura, a.aya, a.word"


@dataclass(frozen=True)
class Statement:
    sql: str
    parameters: dict[str, object]
    notes: tuple[str, ...] = ()
    """Remarks on values that no word has."""

    def inline(self) -> str:
        """The SQL with its parameters written in, for people to read and edit."""

        def literal(name: re.Match[str]) -> str:
            value = self.parameters[name[1]]
            return "'" + value.replace("'", "''") + "'" if isinstance(value, str) else str(value)

        return re.sub(r":(v[0-9]+)", literal, self.sql)


def compile_query(query: str, scope: Scope, vocabulary: Vocabulary) -> Statement:
    context = Context(query, vocabulary, scope.any_analysis)
    sql = _Compiler(context, scope).select(lay_out(query, parse(query)))
    return Statement(f"{sql}\nORDER BY 1, 2, 3", context.parameters, tuple(context.notes))


def compile_values(
    query: str, scope: Scope, vocabulary: Vocabulary, field: Field, *, last: bool
) -> Statement:
    """SQL for the values of a field at the locations in the table `places`.

    Over any analysis it gives those of the analyses that meet the conditions on the match's first
    or last word.
    """
    context = Context(query, vocabulary, scope.any_analysis)
    runs = lay_out(query, parse(query))
    condition = [*runs[-1].words.values()][-1] if last else runs[0].words[0]
    rows = WordRows(1, context)
    tests = [c for c in conjuncts(condition) if scope.any_analysis and not _agrees(c)]
    where = " AND ".join(rows.clause(test).sql for test in tests) or "1"
    value = rows.value(field, every=True)
    sql = (
        f"SELECT sura1, aya1, word1, {value} FROM places CROSS JOIN tokens AS t1"
        " ON (t1.sura, t1.aya, t1.word) = (sura1, aya1, word1)"
        f" {' '.join(rows.joins(frozenset()))} WHERE {where}"
    )
    return Statement(sql, context.parameters)


def _agrees(condition: Condition) -> bool:
    return isinstance(condition, Test) and isinstance(condition.value, Variable)


class _Compiler:
    def __init__(self, context: Context, scope: Scope) -> None:
        self._context, self._scope = context, scope
        self._words = 0
        self._columns: dict[str, str] = {}
        """The column that carries each variable from its run to later ones."""

    def select(self, runs: list[Run]) -> str:
        first, _ = self._run(runs[0], alone=len(runs) == 1)
        if len(runs) == 1:
            return first
        # Runs are joined one at a time and thinned as they go, so that gaps do not multiply.
        tables, left = {"run1": first}, "run1"
        for number, run in enumerate(runs[1:], 2):
            earlier = list(self._columns.values())
            tables[f"run{number}"], agreements = self._run(run, alone=False)
            join = _join(left, f"run{number}", run, agreements)
            if number < len(runs):
                carried = [f"{'a' if c in earlier else 'b'}.{c}" for c in self._columns.values()]
                left = f"upto{number}"
                tables[left] = _thinned(join, carried, shortest=runs[number].most is None)
        named = ",\n".join(f"{name} AS (\n{indent(sql, '  ')}\n)" for name, sql in tables.items())
        return f"WITH {named}\n{_thinned(join, [], shortest=True)}"

    def _run(self, run: Run, *, alone: bool) -> tuple[str, list[str]]:
        """The run's SELECT, and the tests of its columns against variables of earlier runs."""
        sources: list[str] = []
        where: list[str] = []
        columns: list[str] = []
        agreements: list[str] = []
        local: dict[str, str] = {}
        first = f"t{self._words + 1}"
        for distance, condition in run.words.items():
            self._words += 1
            rows = WordRows(self._words, self._context, leads=not distance)
            needs: set[str] = set()
            for part in conjuncts(condition):
                if not (isinstance(part, Test) and isinstance(part.value, Variable)):
                    clause = rows.clause(part)
                    where.append(clause.sql)
                    needs |= clause.needs
                    continue
                name, value = part.value.name, rows.value(self._context.field(part))
                operator = self._agreement(part, name)
                column = f"x{self._words}_{len(columns) + 1}"
                if name in local:
                    where.append(f"{value} {operator} {local[name]}")
                    continue
                columns.append(f"{value} AS {column}")
                if name in self._columns:
                    agreements.append(f"b.{column} {operator} a.{self._columns[name]}")
                else:
                    local[name], self._columns[name] = value, column
                    where.append(f"{value} IS NOT NULL")
            if not distance:
                where += self._limits(rows)
            sources += [_token(rows.token, first, distance), *rows.joins(frozenset(needs))]
        place = f"{first}.sura, {first}.aya, {first}.word, {rows.token}.word AS last_word"
        # DISTINCT also makes SQLite work a run out once, where a join would repeat it.
        distinct = "DISTINCT " if self._scope.any_analysis or not alone else ""
        lines = [f"SELECT {distinct}{', '.join([place, *([] if alone else columns)])}", *sources]
        lines += ["WHERE " + "\n  AND ".join(where)] if where else []
        return "\n".join(lines), agreements

    def _agreement(self, test: Test, name: str) -> str:
        if test.operator == "=":
            return "="
        if test.operator != "!=":
            raise self._context.error(test.value_at, "a variable takes only = and !=")
        if name not in self._columns:
            cause = f"${name} has no value yet; write {test.field}=${name} on an earlier word"
            raise self._context.error(test.value_at, cause)
        return "IS NOT"

    def _limits(self, rows: WordRows) -> list[str]:
        bind, limits = self._context.bind, []
        if self._scope.suras:
            spans = [
                f"{rows.token}.sura BETWEEN {bind(a)} AND {bind(b)}" for a, b in self._scope.suras
            ]
            limits.append(f"({' OR '.join(spans)})")
        if self._scope.period:
            limits.append(f"{rows.value(READING_FIELDS['period'])} = {bind(self._scope.period)}")
        return limits


def _token(token: str, first: str, distance: int) -> str:
    if not distance:
        return f"FROM tokens AS {token}"
    return (
        f"JOIN tokens AS {token} ON {token}.id = {first}.id + {distance}"
        f" AND {first}.id = {token}.id - {distance}"  # lets the planner start from either word
        f"\n  AND +{token}.sura = +{first}.sura AND +{token}.aya = +{first}.aya"
    )


def _join(left: str, right: str, run: Run, agreements: list[str]) -> str:
    tests = ["b.sura = a.sura AND b.aya = a.aya", f"b.word >= a.last_word + {run.least + 1}"]
    if run.most is not None:
        tests.append(f"b.word <= a.last_word + {run.most + 1}")
    return f"FROM {left} AS a\nJOIN {right} AS b ON " + "\n  AND ".join(tests + agreements)


def _thinned(join: str, carried: list[str], *, shortest: bool) -> str:
    """Before an unbounded gap, and at the end, only the earliest end of each start matters."""
    kept = "".join(f", {column}" for column in carried)
    if not shortest:
        return f"SELECT DISTINCT {_PLACE}, b.last_word{kept}\n{join}"
    return f"SELECT {_PLACE}, min(b.last_word) AS last_word{kept}\n{join}\nGROUP BY {_PLACE}{kept}"
