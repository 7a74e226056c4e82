"""Fixtures over the built project. `make test` builds it first; otherwise the first use does."""

import subprocess
import sys

import pytest

from awzan.grammar.analyzer import Analyzer
from awzan.project import home
from awzan.tagging.store import read_corpus


@pytest.fixture(scope="session")
def project():
    folder = home()
    if not (folder / "exports" / "manifest.json").exists():
        subprocess.run([sys.executable, "-m", "snakemake", "--cores", "4"], cwd=folder, check=True)
    return folder


@pytest.fixture(scope="session")
def edition(project):
    """The tagged Qur'an, held in memory."""
    corpus = read_corpus([project / "build" / "quran" / "edition.jsonl"])
    sentences = list(corpus.sentences())
    return type(corpus)(corpus.title, corpus.is_quran, corpus.documents, lambda: iter(sentences))


@pytest.fixture(scope="session")
def analyzer(project):
    """The lexicon alone, with the Qur'an's vocabulary: no relaxation and no guesses."""
    return Analyzer(project, strict=True, prose=False)
