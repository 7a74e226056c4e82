"""The words at which the model confidently reads otherwise than the Quranic Arabic Corpus."""

from collections.abc import Iterable
from pathlib import Path

from awzan.reference.matching import Support
from awzan.reports.tables import write_table
from awzan.tagging.lattice import Slot
from awzan.text.corpus import SourceWord

_CONFIDENT = 0.5
_COLUMNS = (
    *("confidence", "differs_in", "sura", "aya", "word", "arabic", "transcription"),
    *(
        "model_analysis",
        "model_case",
        "model_functions",
        "qac_analysis",
        "qac_case",
        "qac_functions",
    ),
)


def write_review(
    words: Iterable[tuple[SourceWord, Slot, Support, tuple[int, float] | None]], path: Path
) -> None:
    rows = []
    for word, slot, support, choice in words:
        if (
            choice
            and support.confirmed
            and choice[0] not in support.best
            and choice[1] >= _CONFIDENT
        ):
            ours, theirs = (
                (c.analysis.analysis, c.case, "+".join(c.functions))
                for c in (slot.candidates[choice[0]], slot.candidates[support.best[0]])
            )
            differs = next(
                (
                    n
                    for n, a, b in zip(("analysis", "case", "functions"), ours, theirs, strict=True)
                    if a != b
                ),
                "analysis",
            )
            rows.append(
                (
                    choice[1],
                    differs,
                    *word.location,
                    word.arabic,
                    word.transcription,
                    *ours,
                    *theirs,
                )
            )
    write_table(path, _COLUMNS, sorted(rows, key=lambda row: (-row[0], row[2:5])))
