"""A report as one HTML page that needs nothing else: sections of tables, some drawn as bar charts."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import jinja2

from awzan.credits import CREDITS
from awzan.files import write_text


@dataclass(frozen=True)
class Section:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""
    chart: int | None = None
    """The column to draw as bars."""


def write_page(path: Path, title: str, introduction: str, sections: Sequence[Section]) -> None:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True, trim_blocks=True
    )
    page = environment.get_template("page.html.jinja")
    write_text(
        path,
        page.render(title=title, introduction=introduction, sections=sections, credits=CREDITS),
    )
