import csv
import io
import shutil

import pytest
from lxml import html
from search.sample_corpus import HOSTILE_NAME, HOSTILE_WORD

from awzan.search.matches import search
from awzan.web import roots
from awzan.web.app import create_app
from awzan.web.examples import EXAMPLES


@pytest.fixture(scope="module")
def client(quran):
    return create_app(quran, seconds=60).test_client()


@pytest.fixture(scope="module")
def own(texts):
    return create_app(texts, seconds=60).test_client()


def get(client, path, status=200, **arguments):
    response = client.get(path, query_string=arguments or None, follow_redirects=True)
    assert response.status_code == status
    return html.fromstring(response.text)


def texts_at(page, path):
    return [" ".join(node.text_content().split()) for node in page.xpath(path)]


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.title)
def test_each_example_finds_something(client, example):
    page = get(client, "/", q=example.query, by=example.by or "")
    assert page.xpath("//a[@class='line']")
    assert bool(page.xpath("//table[@id='frequencies']")) == bool(example.by)


def test_the_papers_sentence_is_found_by_its_example(quran):
    assert (80, 42, 1, 3) in search(EXAMPLES[1].query, quran).spans


def test_pages_of_results(client, quran):
    locations = [match.location for match in search('[root="(sh)kr"]', quran)]
    first = get(client, "/", q='[root="(sh)kr"]')
    second = get(client, first.xpath("//a[@rel='next']/@href")[0].partition("#")[0])
    assert texts_at(second, "//*[@id='lines']//*[@class='place']") == locations[25:50]
    beyond = get(client, "/", q='[root="(sh)kr"]', page="999")
    assert texts_at(beyond, "//*[@id='lines']//*[@class='place']")[-1] == locations[-1]


def test_rates_are_per_ten_thousand_words_of_what_was_searched(client):
    page = get(client, "/", q='[root="rHm"]', suras="1")
    assert texts_at(page, "//*[@id='periods']//tr[2]/*")[:3] == ["Meccan", "4", f"{4e4 / 29:.1f}"]


def test_the_reader_shows_every_word_unchanged(client, edition):
    shown = []
    for number in (1, 2):
        shown += texts_at(get(client, "/read/13", page=number), "//*[@id='text']//a/span")
    words = [word for word in edition.words() if word.sura == 13]
    assert shown == [(word.before + word.arabic + word.after).strip() for word in words]


def test_a_words_page_explains_it(client):
    page = get(client, "/word/1/1/1")
    assert texts_at(page, "//aside//mark") == ["بِسْمِ"]
    assert "noun, singular, genitive, masculine" in " ".join(texts_at(page, "//aside//dd"))
    assert "attached, first person" in texts_at(page, "//*[@id='rivals']")[0]
    assert texts_at(page, "//*[@id='origin']")[0]
    assert len(get(client, "/word/2/255/1").xpath("//*[@id='v255']//*[@aria-current]")) == 1


@pytest.mark.parametrize("word", ["الرحيم", "رَحْمَة", "raHmat", "l-raHiim-i", "رحم", "فَرَحِمْتُهُمَا"])
def test_a_word_leads_to_its_root(client, word):
    assert texts_at(get(client, "/lookup", word=word), "//h1") == ["Root rHm ر ح م"]


def test_a_guess_is_called_a_guess(client):
    assert "a guess" in texts_at(get(client, "/lookup", word="استبظظ"), "//*[@id='lexemes']")[0]


def test_a_roots_page_adds_up(client, quran):
    page, total = get(client, "/root/'mn"), len(search('[root="\'mn"]', quran))
    for table in ("lemmas", "patterns"):
        assert sum(map(int, texts_at(page, f"//*[@id='{table}']//td[@class='number']"))) == total
    narrowed = get(client, page.xpath("//*[@id='lemmas']//a/@href")[0])
    count = texts_at(page, "//*[@id='lemmas']//td[@class='number']")[0]
    assert texts_at(narrowed, "//h2") == [f"{count} matches"]


def test_lookup_works_without_a_built_grammar(client, tmp_path, monkeypatch):
    monkeypatch.setenv("AWZAN_HOME", str(tmp_path))
    roots._analyzer.cache_clear()
    assert "is missing" in get(client, "/lookup", word="فَرَحِمْتُهُمَا").text_content()
    assert get(client, "/lookup", word="من").xpath("//*[@id='lexemes']")


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/read/115", 404),
        ("/word/1/8/1", 404),
        (f"/word/1/{10**30}/1/panel", 404),
        ("/root/xyz", 404),
        ("/?q=[]&suras=x", 400),
        ("/?q=[]&by=nothing", 400),
        ("/?q=%00", 400),
        ("/matches.csv", 400),
        ("/rows.csv?sql=DELETE+FROM+tokens", 400),
        ("/lookup?word=", 400),
        ('/lookup?word=("[*\\', 200),
        ("/sql?sql=SELECT+'a'+sura,+NULL+aya,+x'00'+word", 200),
    ],
)
def test_bad_addresses_get_a_page(client, path, status):
    assert get(client, path, status).xpath("//h1")


def test_every_page_of_a_users_corpus_keeps_text_as_text(own):
    waiting = ["/?q=[]&by=arabic", "/?q=[]&over=analyses", "/sql?sql=SELECT+*+FROM+words"]
    seen, text = set(), ""
    while waiting:
        if (address := waiting.pop()) in seen or ".csv" in address:
            continue
        seen.add(address)
        page = get(own, address)
        assert not page.xpath("//script[not(@src)] | //main//b")
        text += page.text_content()
        waiting += page.xpath("//a/@href[starts-with(., '/')]")
    assert {"/read/3", "/word/1/2/3", "/root/qwl"} <= seen
    for expected in (HOSTILE_NAME, HOSTILE_WORD, "by document", "no analysis", "is a guess"):
        assert expected in text
    assert "Tanzil" not in text


def test_a_query_is_shown_as_text(own):
    query = '"><img src=x></textarea>'
    for page in (get(own, "/", 400, q=query), get(own, "/sql", 400, sql=query)):
        assert not page.xpath("//img")


def test_downloads(own):
    def rows(path, **arguments):
        return list(csv.reader(io.StringIO(own.get(path, query_string=arguments).text)))

    assert len(rows("/matches.csv", q="[]")) == 11
    assert rows("/matches.csv", q='[pos="Verb"]', by="root")[1] == ["qwl", "2"]
    assert rows("/rows.csv", sql="SELECT '=1+1', -1")[1] == ["'=1+1", "-1"]


def test_a_database_that_goes_missing_says_how_to_build_it(texts, tmp_path):
    path = shutil.copy(texts, tmp_path / "copy.sqlite")
    client = create_app(path).test_client()
    path.unlink()
    assert "`make`" in get(client, "/", 503).text_content()
