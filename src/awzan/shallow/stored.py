"""The JSON files in which the root detector and the stemmer are kept."""

import json
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from awzan.errors import AwzanError
from awzan.files import write_text


def save_model(path: Path, kind: str, model: Mapping[str, Any]) -> None:
    """`kind` names the format with its version."""
    body = json.dumps(model, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
    write_text(path, f"{_header(kind, body.encode())}\n{body}\n}}\n")


def load_model(path: Path, kind: str) -> Any:
    try:
        header, _, rest = path.read_bytes().partition(b"\n")
    except OSError as cause:
        raise AwzanError(f"{path}: {cause.strerror}") from None
    body = rest.removesuffix(b"\n}\n")
    if header != _header(kind, body).encode():
        raise AwzanError(
            f"{path}: is damaged, or is not in the format {kind!r}; delete it and build again"
        )
    return json.loads(body)


def _header(kind: str, body: bytes) -> str:
    # On a line of its own, so that the checksum is tested without writing the model out again.
    return f'{{"format":"{kind}","crc32":{zlib.crc32(body)},"model":'
