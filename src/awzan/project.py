"""A project folder: lexicon/, rules/, corpus/ and workflow/, with build/ and exports/ beside them."""

import os
from pathlib import Path

from awzan.errors import AwzanError

_PACKAGE = Path(__file__).resolve().parent


def template() -> Path:
    """The folder with the lexicon, rules, corpus and workflow that this installation ships."""
    packaged = _PACKAGE / "template"
    return packaged if packaged.is_dir() else _PACKAGE.parents[1]


def last_build_record() -> Path:
    """The file in which `awzan build` notes its folder, so that commands find it from anywhere."""
    from platformdirs import user_state_path

    return user_state_path("awzan") / "last-build"


def home() -> Path:
    """The project in use: $AWZAN_HOME, the current folder, the checkout, or the last one built."""
    if chosen := os.environ.get("AWZAN_HOME"):
        return Path(chosen)
    for folder in (Path.cwd(), _PACKAGE.parents[1]):
        if (folder / "rules" / "cascade.tsv").is_file():
            return folder
    record = last_build_record()
    return Path(record.read_text("utf-8").strip()) if record.is_file() else Path.cwd()


def built(relative: str, project: Path | None = None) -> Path:
    """A file that the workflow makes, or an error that says how to make it."""
    path = (project or home()) / relative
    if not path.exists():
        raise AwzanError(
            f"{path} is missing: run `make` in the checkout, or `awzan build --out DIR`, first"
        )
    return path


def refuse_lexicon(folder: Path) -> None:
    """Proposed tables have the names of the lexicon's own, and must never replace them."""
    if folder.resolve().is_relative_to((home() / "lexicon").resolve()):
        raise AwzanError(f"{folder}: proposals would overwrite the lexicon; choose another folder")
