"""What the pages of one server share."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from math import ceil
from pathlib import Path
from threading import BoundedSemaphore
from typing import Any, cast

from flask import abort, current_app, request, url_for

from awzan.search.database import Database, open_database

THREADS = 12
_QUERIES_AT_ONCE = 4


@dataclass(frozen=True)
class Site:
    path: Path
    seconds: float
    _slots: BoundedSemaphore = field(default_factory=lambda: BoundedSemaphore(_QUERIES_AT_ONCE))

    @property
    def database(self) -> Database:
        return open_database(self.path)

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Held while a user's query runs, so that slow ones cannot take all the threads."""
        if not self._slots.acquire(timeout=0.5):
            abort(503, "Other queries are running. Try again in a few seconds.")
        try:
            yield
        finally:
            self._slots.release()


def site() -> Site:
    return cast("Site", current_app.extensions["awzan"])


@dataclass(frozen=True, slots=True)
class Page:
    number: int
    size: int
    total: int

    @classmethod
    def asked(cls, size: int, total: int) -> "Page":
        """The page that the request names, or the nearest that exists."""
        last = cls(1, size, total).last
        return cls(min(max(request.args.get("page", 1, int), 1), last), size, total)

    @property
    def last(self) -> int:
        return max(1, ceil(self.total / self.size))

    @property
    def start(self) -> int:
        return (self.number - 1) * self.size

    @property
    def stop(self) -> int:
        return min(self.start + self.size, self.total)


def link(endpoint: str, **changes: Any) -> str:
    """The address of a page with this request's search options, and these changes."""
    options: dict[str, Any] = {
        name: request.args[name]
        for name in ("q", "over", "suras", "period", "by", "sql")
        if request.args.get(name)
    }
    return url_for(endpoint, **(options | changes))
