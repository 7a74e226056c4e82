"""A report as a table that a spreadsheet opens."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from awzan.files import replacing


def write_table(path: Path, columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows((columns, *rows))
