"""Times a whole process, and watches its memory."""

import contextlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import psutil

from awzan.errors import AwzanError

AWZAN = (sys.executable, "-c", "from awzan.cli import main; main()")
SNAKEMAKE = (sys.executable, "-m", "snakemake", "--cores", "4", "--quiet", "all")


class Run(NamedTuple):
    seconds: float
    megabytes: int
    """The peak of the resident memory of the process and its children together."""


def run(*command: str, project: Path, output: Path | None = None, status: int = 0) -> Run:
    environment = os.environ | {"AWZAN_HOME": str(project)}
    with (output or Path(os.devnull)).open("wb") as results, tempfile.TemporaryFile() as messages:
        started, peak = time.perf_counter(), 0
        process = psutil.Popen(
            command, cwd=project, env=environment, stdout=results, stderr=messages
        )
        while True:
            with contextlib.suppress(psutil.Error):
                peak = max(
                    peak,
                    sum(p.memory_info().rss for p in (process, *process.children(recursive=True))),
                )
            with contextlib.suppress(psutil.TimeoutExpired, subprocess.TimeoutExpired):
                code = process.wait(0.25)
                break
        seconds = time.perf_counter() - started
        if code != status:
            messages.seek(0)
            raise AwzanError(
                f"{' '.join(command)} failed:\n{messages.read().decode(errors='replace')}"
            )
    return Run(round(seconds, 2), peak >> 20)
