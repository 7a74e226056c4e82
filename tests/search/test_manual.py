"""The examples of docs/search.md run."""

import re
from pathlib import Path

from awzan.search.database import open_database
from awzan.search.edited import run_sql
from awzan.search.matches import search

MANUAL = (Path(__file__).parents[2] / "docs" / "search.md").read_text("utf-8")


def block(language):
    return re.search(f"```{language}\n(.*?)```", MANUAL, re.DOTALL)[1]


def test_each_query_finds_something(quran):
    queries = re.findall(r'^\| `([\["].*?)` \|', MANUAL, re.MULTILINE)
    assert len(queries) > 10
    for query in queries:
        assert search(query.replace("\\|", "|"), quran), query


def test_the_python_example(quran, capsys):
    exec(block("python"))
    assert capsys.readouterr().out.startswith("1:1:3 ")


def test_the_sql_example(quran):
    assert "fu&&aal" in dict(run_sql(open_database(quran), block("sql")).rows)
