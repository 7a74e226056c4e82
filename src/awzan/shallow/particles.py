"""The particles and pronouns, which have no root, in every form that clitics give them."""

from itertools import product
from pathlib import Path

from awzan.shallow.letters import spellings
from awzan.text.tables import Row, read_table
from awzan.text.tokenizer import is_word


def read_particles(lexicon: Path) -> set[str]:
    """The forms of lexicon/shallow/particles.tsv, normalized."""
    folder = lexicon / "shallow"
    clitics = {
        row.required("class"): _forms(row)
        for row in read_table(folder / "particle_clitics.tsv", ("class", "forms"))
    }

    def optional(row: Row, side: str) -> list[list[str]]:
        if unknown := [name for name in row[side].split() if name not in clitics]:
            raise row.error(f"{unknown[0]} is not a class of particle_clitics.tsv")
        return [["", *clitics[name]] for name in row[side].split()]

    return {
        "".join(pieces)
        for row in read_table(folder / "particles.tsv", ("forms", "before", "after"))
        for pieces in product(*optional(row, "before"), _forms(row), *optional(row, "after"))
    }


def _forms(row: Row) -> list[str]:
    forms = row.required("forms").split()
    if stray := [form for form in forms if not is_word(form)]:
        raise row.error(f"{stray[0]!r} is not in Arabic script")
    return [bare for form in forms for bare in spellings(form)]
