"""The one exception that users are meant to see."""

from pathlib import Path


class AwzanError(Exception):
    """Bad input or a missing prerequisite. The message names the place and the cause."""


def error_at(path: Path | str, line: int, cause: str) -> AwzanError:
    return AwzanError(f"{path}:{line}: {cause}")
