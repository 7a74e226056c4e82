from concurrent.futures import ThreadPoolExecutor, as_completed
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

from click.testing import CliRunner

from awzan.cli import main

ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n"


def get(server, path):
    connection = HTTPConnection(urlsplit(server).netloc, timeout=60)
    connection.request("GET", path)
    with connection.getresponse() as response:
        return response.status, response.read().decode()


def test_it_keeps_answering_while_slow_queries_run(server):
    with ThreadPoolExecutor(5) as pool:
        slow = [pool.submit(get, server, "/sql?" + urlencode({"sql": ENDLESS})) for _ in range(5)]
        assert next(as_completed(slow)).result()[0] == 503
        assert get(server, "/read/112")[0] == 200
        assert sum(not query.done() for query in slow) == 4
    assert sum("limit of 3 seconds" in query.result()[1] for query in slow) == 4
    assert get(server, "/?q=[sura=1]")[0] == 200


def test_a_port_in_use_is_named(server):
    port = str(urlsplit(server).port)
    result = CliRunner().invoke(main, ["serve", "--port", port])
    assert result.exit_code == 1
    assert f"cannot listen on 127.0.0.1, port {port}" in result.stderr


def test_it_does_not_start_without_a_database(tmp_path):
    result = CliRunner().invoke(main, ["serve", "--db", str(tmp_path / "none.sqlite")])
    assert result.exit_code == 1
    assert "`make`" in result.stderr
