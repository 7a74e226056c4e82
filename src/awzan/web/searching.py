"""The search page, its downloads, and the page that runs edited SQL."""

from collections.abc import Iterable, Sequence
from typing import Any

from flask import Blueprint, Response, render_template, request

from awzan.errors import AwzanError
from awzan.search.compiler import compile_query
from awzan.search.edited import MAX_ROWS, Table, run_sql
from awzan.search.errors import DatabaseError
from awzan.search.fields import fields_of
from awzan.search.matches import Matches, search
from awzan.search.scope import read_scope
from awzan.search.tables import csv_lines, match_rows
from awzan.search.vocabulary import Vocabulary
from awzan.web import builder
from awzan.web.distribution import distribution, frequencies
from awzan.web.examples import EXAMPLES
from awzan.web.site import Page, site

pages = Blueprint("search", __name__)

_PAGE = 25
_SQL_PAGE = 100


def _options() -> dict[str, Any]:
    return {
        "any_analysis": request.args.get("over") == "analyses",
        "suras": request.args.get("suras", ""),
        "period": request.args.get("period"),
    }


def _search() -> Matches:
    return search(request.args.get("q", ""), site().path, seconds=site().seconds, **_options())


def results(matches: Matches) -> dict[str, Any]:
    """What results.html shows: the request's page of the matches, and their distribution."""
    page = Page.asked(_PAGE, len(matches))
    over_analyses = matches.scope.any_analysis
    return {
        "matches": matches,
        "page": page,
        "lines": list(matches.concordance(page.start, page.stop)),
        "matching": matches.values("analysis", page.start, page.stop) if over_analyses else None,
        "spread": distribution(matches),
    }


@pages.get("/")
def page() -> tuple[str, int]:
    shown: dict[str, Any] = {"matches": None, "error": None, "frequencies": None}
    if request.args.get("q", "").strip():
        try:
            with site().turn():
                found = results(matches := _search())
                if by := request.args.get("by"):
                    found["frequencies"] = frequencies(matches, by, found["spread"].periods)
            shown |= found
        except DatabaseError:
            raise
        except AwzanError as error:
            shown["error"] = error
    fields = fields_of(_options()["any_analysis"])
    html = render_template("search.html", examples=EXAMPLES, fields=fields, **shown)
    return html, 400 if shown["error"] else 200


@pages.get("/matches.csv")
def download() -> Response:
    with site().turn():
        matches = _search()
        if by := request.args.get("by"):
            return _csv([(by, "count"), *matches.frequencies(by)], "frequencies")
        # Made whole here: a stream would hold a thread for as long as its reader dawdles.
        return _csv(match_rows(matches), "matches")


def _csv(rows: Iterable[Sequence[object]], name: str) -> Response:
    headers = {"Content-Disposition": f"attachment; filename={name}.csv"}
    return Response("".join(csv_lines(rows)), mimetype="text/csv", headers=headers)


def _run_sql() -> Table:
    with site().turn():
        return run_sql(site().database, request.args.get("sql", ""), site().seconds)


@pages.get("/sql")
def sql() -> tuple[str, int]:
    table, error = None, None
    try:
        table = _run_sql() if request.args.get("sql", "").strip() else None
    except DatabaseError:
        raise
    except AwzanError as cause:
        error = cause
    paged = Page.asked(_SQL_PAGE, len(table.rows) if table else 0)
    html = render_template("sql.html", table=table, error=error, page=paged, max_rows=MAX_ROWS)
    return html, 400 if error else 200


@pages.get("/rows.csv")
def sql_download() -> Response:
    table = _run_sql()
    return _csv([table.columns, *table.rows], "rows")


@pages.get("/api/menus")
def menus() -> dict[str, Any]:
    return builder.menus(site().database, _options()["any_analysis"])


@pages.get("/api/outline")
def outline() -> dict[str, Any]:
    """A query as the builder's rows and as SQL, as far as it is sound."""
    query, database = request.args.get("q", ""), site().database
    answer: dict[str, Any] = {"steps": None, "sql": None, "error": None}
    try:
        answer["steps"] = builder.outline(query)
        scope = read_scope(database, **_options())
        with site().turn(), database.session(site().seconds) as session:
            answer["sql"] = compile_query(query, scope, Vocabulary(session)).inline()
    except AwzanError as error:
        answer["error"] = str(error)
    return answer
