"""How fast queries of one to three words are answered."""

import time
from pathlib import Path
from statistics import median

from awzan.search.matches import search

QUERIES = (
    '[root="rHm"]',
    '[root="&lm" & stem="2"]',
    '[root="رحم"]',
    '[arabic="الكتاب"]',
    '[lemma="k.*"]',
    '[analysis=".*Pl+Obliquus.*"]',
    '[pos="Verb" | pos="Participle"]',
    '[pos!="Noun"]',
    '[proclitic="bi" & enclitic_person="3"]',
    '[case="Nom"] [aspect="Perf"]',
    "[case=$c] [case=$c]",
    '[lemma="qaala"] []{0,3} [root="rbb"]',
    '[pos="Verb"] []* [pos="Noun"]',
    '[tag="Demonstrative"] [tag="Independent" & person="3"] [proclitic_pos="Article"]',
    '[pos="Prep"] [case=$c & number=$n] [case=$c & number=$n]',
    '[pos="Verb"] []* [pos="Prep"] []* [pos="Noun"]',
)
_PAGE = 25


def measure(database: Path) -> dict[str, float]:
    """Each query runs once over readings and once over any analysis, with its first page."""
    times = []
    for query in QUERIES:
        for any_analysis in (False, True):
            start = time.perf_counter()
            list(search(query, database, any_analysis=any_analysis).concordance(0, _PAGE))
            times.append((time.perf_counter() - start) * 1000)
    return {"median_ms": median(times), "worst_ms": max(times)}
