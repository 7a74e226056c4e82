import re
import subprocess
import sys

import pytest
from search.databases import quran, texts  # noqa: F401


@pytest.fixture(scope="session")
def server(project):
    """The address of `awzan serve`, run as a user runs it."""
    code = "from awzan.cli import main; main()"
    command = [sys.executable, "-c", code, "serve", "--port", "0", "--timeout", "3"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            line = process.stderr.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+", line)
            assert address, line
            yield address[0]
        finally:
            process.terminate()
