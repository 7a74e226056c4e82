"""Reads the tables that people edit, as a text editor or a spreadsheet saves them."""

import csv
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from awzan.errors import AwzanError, error_at
from awzan.text.decoding import read_text


@dataclass(frozen=True, slots=True)
class Row:
    """A table's row, which knows its place so that errors can name it."""

    path: Path
    line: int
    cells: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def error(self, cause: str) -> AwzanError:
        return error_at(self.path, self.line, cause)

    def required(self, column: str) -> str:
        if not self[column]:
            raise self.error(f"{column} is empty")
        return self[column]

    def one_of(self, column: str, allowed: Collection[str]) -> str:
        if self[column] not in allowed:
            choices = ", ".join(choice or "nothing" for choice in allowed)
            raise self.error(f"{column} is {self[column]!r}; expected one of: {choices}")
        return self[column]

    def integer(self, column: str) -> int:
        value = self[column]
        if not (value.isdecimal() and len(value) < 10):
            raise self.error(f"{column} is {value!r}; expected a whole number")
        return int(value)


def read_table(path: Path, columns: Sequence[str]) -> list[Row]:
    """The rows under the header that names `columns`. `#` lines and empty rows are skipped."""
    lines = _content_lines(read_text(path))
    for number, line in lines:
        delimiter = max("\t;,", key=line.count)
        header = [name.lower() for name in _cells(path, number, line, delimiter)]
        if set(header) & set(columns):
            break
        if any(header[1:]):  # One cell alone is a title above the header.
            break
    else:
        raise error_at(path, 1, f"no header row; expected the columns {', '.join(columns)}")
    if missing := [column for column in columns if column not in header]:
        raise error_at(path, number, f"the header lacks the column {', '.join(missing)}")
    if repeated := [name for name in header if name and header.count(name) > 1]:
        raise error_at(path, number, f"the header has the column {repeated[0]} twice")
    rows = []
    for number, line in lines:
        cells = _cells(path, number, line, delimiter)
        if any(cells[len(header) :]):
            raise error_at(path, number, f"{len(cells)} cells, but the header has {len(header)}")
        rows.append(Row(path, number, dict(zip(header, cells, strict=False))))
    return rows


def _content_lines(text: str) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(text.replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1):
        bare = line.lstrip(' "\ufeff')
        if bare.strip('\t;," \u00a0') and not bare.startswith(("#", "sep=")):
            yield number, line


def _cells(path: Path, number: int, line: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error as cause:
        raise error_at(path, number, f"cannot be split into cells: {cause}") from None
    # Editors turn the apostrophe, our hamza, into a curly quote.
    return [cell.strip().replace("\u2019", "'").replace("\u2018", "'") for cell in cells]
