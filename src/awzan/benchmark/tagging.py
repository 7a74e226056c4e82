"""`awzan tag` beside farahidi, and at ten times the Qur'an's size."""

import json
import random
import time
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path

from awzan.benchmark.process import AWZAN, run
from awzan.pipeline.config import project_sources
from awzan.project import built
from awzan.reference.qac import read_qac
from awzan.shallow.letters import read_root, root_in_transcription
from awzan.text.alphabet import DAGGER_ALIF, strip_marks
from awzan.text.corpus import SourceWord, read_validated, verses_of

Figure = tuple[str, object]
_SAMPLE = 200
"""Verses for the peer, which would need a quarter of an hour for them all."""


def _verses(project: Path) -> list[tuple[SourceWord, ...]]:
    return list(verses_of(read_validated(built("build/quran/text.json", project))))


def _plain(verse: Sequence[SourceWord]) -> list[str]:
    """Ordinary spelling with no dagger alif, at which the peer would cut a word in two."""
    return [word.simple.replace(DAGGER_ALIF, "").replace(" ", "") for word in verse]


def tagging(project: Path, scratch: Path) -> Iterator[Figure]:
    verses = _verses(project)
    count = sum(map(len, verses))
    text, tagged = scratch / "quran.txt", scratch / "quran.jsonl"
    text.write_text(
        "".join(" ".join(w.arabic.replace(" ", "") for w in v) + "\n" for v in verses), "utf-8"
    )
    ours = min(run(*AWZAN, "tag", str(text), project=project, output=tagged) for _ in range(3))
    yield "awzan tag, the Qur'an, whole process, best of 3: s", ours.seconds
    yield "  words/s", round(count / ours.seconds)
    if not find_spec("farahidi"):
        yield "farahidi", "not installed; it is in the extra `peers`"
        return
    import farahidi

    qac = read_qac(project_sources(project)["qac"])
    sample = random.Random(1).sample(verses, _SAMPLE)
    farahidi.analyze_text(" ".join(_plain(verses[0])))  # It loads its tables on first use.
    started = time.perf_counter()
    theirs = [
        result.root for verse in sample for result in farahidi.analyze_text(" ".join(_plain(verse)))
    ]
    speed = len(theirs) / (time.perf_counter() - started)
    yield f"farahidi analyze_text, {len(theirs)} words, loading not counted: words/s", round(speed)
    yield "  awzan is faster by", round(count / ours.seconds / speed)
    text.write_text("".join(" ".join(_plain(verse)) + "\n" for verse in sample), "utf-8")
    run(*AWZAN, "tag", str(text), project=project, output=tagged)
    answers = {
        "awzan": [json.loads(line)["root"] for line in tagged.read_text("utf-8").splitlines()],
        "farahidi": [
            root_in_transcription(read) if (read := read_root(root or "")) else None
            for root in theirs
        ],
    }
    gold = [qac[word.location].main.root for verse in sample for word in verse]
    for name, roots in answers.items():
        right = [root == own for root, own in zip(gold, roots, strict=True) if root]
        yield f"  root accuracy on those words, {name}: %", round(100 * sum(right) / len(right), 1)


def scale(project: Path, scratch: Path) -> Iterator[Figure]:
    """Each copy of the Qur'an keeps another random share of its marks, so that few words repeat."""
    lines = [" ".join(_plain(verse)) for verse in _verses(project)]
    text, chance = scratch / "copies.txt", random.Random(1)

    def thinned(line: str) -> str:
        return "".join(c for c in line if strip_marks(c) or chance.random() < 0.9) + "\n"

    for copies in (1, 10):
        text.write_text("".join(thinned(line) for _ in range(copies) for line in lines), "utf-8")
        measured = run(*AWZAN, "tag", str(text), project=project)
        yield (
            f"awzan tag, {copies} x the Qur'an with a tenth of its marks dropped: s",
            measured.seconds,
        )
        yield "  MB", measured.megabytes
