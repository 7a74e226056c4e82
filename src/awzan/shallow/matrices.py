"""Sura-by-term frequency matrices, the vector space that the light stemmer was made for."""

import csv
import io
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from awzan.files import write_text


def write_matrix(path: Path, suras: Mapping[int, Counter[str]]) -> None:
    """A row a sura and a column a term, the most frequent term first."""
    totals: Counter[str] = Counter()
    for counts in suras.values():
        totals.update(counts)
    terms = sorted(totals, key=lambda term: (-totals[term], term))
    table = io.StringIO()
    writer = csv.writer(table)
    writer.writerow(("sura", *terms))
    for sura, counts in sorted(suras.items()):
        writer.writerow((sura, *[counts.get(term, 0) for term in terms]))
    write_text(path, table.getvalue(), "utf-8-sig")
