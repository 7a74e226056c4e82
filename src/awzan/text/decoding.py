"""The one place where bytes become text."""

from pathlib import Path

from awzan.errors import AwzanError


def read_text(path: Path, encoding: str | None = None) -> str:
    try:
        return path.read_bytes().decode(encoding or "utf-8-sig")
    except (OSError, UnicodeError) as cause:
        raise AwzanError(f"{path}: {cause}") from None
