"""Fixtures that the tests of search and of the web page share."""

import pytest
from search.sample_corpus import sample_corpus

from awzan.export.sqlite import write_sqlite
from awzan.search.database import QURAN


@pytest.fixture(scope="session")
def quran(project):
    return project / QURAN


@pytest.fixture(scope="session")
def texts(project, analyzer, tmp_path_factory):
    path = tmp_path_factory.mktemp("a folder? #1") / "texts.sqlite"
    write_sqlite(sample_corpus(analyzer), path, project / "lexicon")
    return path
