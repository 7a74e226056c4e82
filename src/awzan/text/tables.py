"""Reads the tables that people edit, as a text editor or a spreadsheet saves them."""

import csv
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from awzan.errors import AwzanError, error_at
from awzan.text.alphabet import is_arabic
from awzan.text.decoding import AmbiguousEncodingError, line_number, read_text

_FORMULA_ERROR = re.compile(r"#(?:NAME\?|N/A|(?:REF|VALUE|NUM|NULL|DIV/0)!)")
_INVISIBLE = re.compile("[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_SAVE_AS_UNICODE = "save the table as CSV UTF-8 or as Unicode Text"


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
        # 1.000 may be a thousand, so only shorter fractions are taken for a cell's format.
        if not (found := re.fullmatch(r"(\d{1,9})(?:[.,]00?)?", self[column])):
            raise self.error(f"{column} is {self[column]!r}; expected a whole number")
        return int(found[1])


def read_table(path: Path, columns: Sequence[str]) -> list[Row]:
    """The rows under the header that names `columns`. `#` lines and empty rows are skipped."""
    lines = _content_lines(_read(path))
    for number, line in lines:
        delimiter = max("\t;,", key=line.count)
        header = [name.lower() for name in _cells(path, number, line, lines, delimiter)]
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
        cells = _cells(path, number, line, lines, delimiter)
        if any(cells[len(header) :]):
            raise error_at(path, number, f"{len(cells)} cells, but the header has {len(header)}")
        rows.append(Row(path, number, dict(zip(header, cells, strict=False))))
    return rows


def _read(path: Path) -> str:
    try:
        return read_text(path)
    except AmbiguousEncodingError:
        # Excel's plain formats. Transcription has a few accented letters, never a run of them.
        text = path.read_bytes().decode("windows-1252", "replace")
    if found := re.search("\ufffd|[^\0-\x7f]{3}", text):
        cause = "the encoding is ambiguous"
    elif found := re.search(r"(?m)^(?!\"?#).*\?", text):
        cause = "saving in a Windows code page may have turned a letter into `?`"
    else:
        return text
    raise error_at(path, line_number(text, found.start()), f"{cause}; {_SAVE_AS_UNICODE}")


def _content_lines(text: str) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(text.replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1):
        line = _INVISIBLE.sub("", line)
        bare = line.lstrip(' "')
        is_comment = bare.startswith(("#", "sep=", "```")) and not _FORMULA_ERROR.match(bare)
        if bare.strip('\t;," \u00a0\x1a') and not is_comment:
            yield number, line


def _cells(
    path: Path, number: int, line: str, following: Iterator[tuple[int, str]], delimiter: str
) -> list[str]:
    """A line's cells. A quoted cell that holds a line break takes lines from `following`."""

    def split(lines: Iterable[str], strict: bool) -> list[str]:
        return next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict))

    try:
        cells = split([line + "\n"], strict=False)
        if cells[-1].endswith("\n"):
            # Strictly, so that a stray quote cannot swallow the rows below.
            cells = split(chain([line + "\n"], (f"{more}\n" for _, more in following)), strict=True)
    except csv.Error as cause:
        raise error_at(path, number, f"a quoted cell is not closed properly: {cause}") from None
    if "#" in line and (errors := [cell for cell in cells if _FORMULA_ERROR.fullmatch(cell)]):
        raise error_at(
            path, number, f"a spreadsheet took a cell for a formula and left {errors[0]} in it"
        )
    return [_clean(cell) for cell in cells]


def _clean(cell: str) -> str:
    cell = " ".join(cell.split())
    if cell.isascii() or is_arabic(cell):  # Arabic keeps its own spelling.
        return cell
    # Editors turn the apostrophe, our hamza, into a curly quote.
    return unicodedata.normalize("NFC", cell).replace("\u2019", "'").replace("\u2018", "'")
