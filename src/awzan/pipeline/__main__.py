"""Runs one job. Messages go to its log and to the terminal, and a user's mistake shows no traceback."""

import importlib
import sys
import time
from pathlib import Path

from awzan.errors import AwzanError
from awzan.memory import collect_seldom


def main(log: str, job: str, *arguments: str) -> int:
    """`job` is `module.function` within this package; the function takes strings."""
    module, function = job.split(".")
    collect_seldom()
    started = time.monotonic()
    try:
        summary = getattr(importlib.import_module(f"awzan.pipeline.{module}"), function)(*arguments)
    except (AwzanError, OSError) as error:
        print(f"\nError: {error}\n", file=sys.stderr)
        message, status = f"Error: {error}", 1
    else:
        message, status = f"{summary or 'done'} ({time.monotonic() - started:.1f} s)", 0
    try:
        Path(log).write_text(f"{' '.join((job, *arguments))}: {message}\n", "utf-8")
    except OSError as error:
        print(f"Error: {log}: {error.strerror}", file=sys.stderr)
        return 1
    return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
