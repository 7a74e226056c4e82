import pytest
from click.testing import CliRunner

from awzan.cli import main
from awzan.text.sources import locate_sources


@pytest.fixture(scope="session")
def source_files(project):
    return locate_sources(project / "corpus", {})


@pytest.fixture
def awzan(project):
    return lambda *arguments, stdin=None: CliRunner().invoke(main, arguments, input=stdin)
