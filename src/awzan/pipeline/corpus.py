"""The job that checks the sources and the transcription."""

from pathlib import Path

from awzan.text.corpus import read_corpus, write_validated
from awzan.text.sources import verify_sources

CORPUS = Path("corpus")


def validate(uthmani: str, simple: str, out: str) -> str:
    verify_sources(CORPUS, {"uthmani": Path(uthmani), "simple": Path(simple)})
    suras = read_corpus(CORPUS, Path(uthmani), Path(simple))
    write_validated(suras, Path(out))
    verses = [verse for sura in suras for verse in sura.verses]
    return f"{len(suras)} suras, {len(verses)} verses, {sum(map(len, verses))} words"
