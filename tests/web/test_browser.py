"""The main paths, in headless Chromium."""

import re
import shutil
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright

from awzan.search.matches import search

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
OFFLINE = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)

pytestmark = pytest.mark.skipif(
    not CHROMIUM, reason="no browser: install Chromium (chromium on PATH) to test the web page"
)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)


@pytest.fixture
def page(browser, server):
    """A page that fails its test if a script throws or anything is asked of another host."""
    page, faults = browser.new_page(base_url=server), []
    page.on("pageerror", faults.append)
    page.on("request", lambda asked: asked.url.startswith(server) or faults.append(asked.url))
    yield page
    page.close()
    assert faults == []


def test_menus_follow_the_part_of_speech_and_write_the_query(page, quran):
    page.goto("/")
    page.select_option("#w1-pos", "Verb")
    expect(page.locator("#w1-case")).to_have_count(0)
    page.select_option("#w1-aspect", "Perf")
    page.select_option("#w1-pos", "Noun")
    expect(page.locator("#w1-aspect")).to_have_count(0)
    page.select_option("#w1-case", "$case")
    page.get_by_label("Value").fill("رحم")
    page.get_by_role("button", name="Add a word").click()
    page.select_option("#w2-gap", "[]{0,3}")
    page.select_option("#w2-pos", "Adjective")
    page.select_option("#w2-case", "$case")
    query = '[root="رحم" & pos="Noun" & case=$case] []{0,3} [pos="Adjective" & case=$case]'
    expect(page.locator("#q")).to_have_value(query)
    page.press("#q", "Enter")
    expect(page.locator("#results h2")).to_have_text(f"{len(search(query, quran))} matches")
    page.reload()
    expect(page.locator("#w2-gap")).to_have_value("[]{0,3}")


def test_typed_text_sets_the_menus_and_loses_nothing(page):
    page.goto("/")
    rest = '[]{1,2} [!(root="qwl" | root="kwn")] [lemma="ktb"%d | case!="Nom" & aya<"3"] []'
    page.fill("#q", f'[pos="Verb" & mood="Subj"] {rest}')
    expect(page.locator("#w1-mood")).to_have_value("Subj")
    page.select_option("#w1-mood", "Jussive")
    expect(page.locator("#q")).to_have_value(f'[pos="Verb" & mood="Jussive"] {rest}')
    page.fill("#q", '[mod="Subj"]')
    expect(page.locator("#problem")).to_contain_text("did you mean mood?")


def test_the_sql_follows_the_query_and_can_be_edited(page, quran):
    page.goto("/")
    page.fill("#q", '[root="rHm"]')
    page.click("#sql-drawer summary")
    expect(page.locator("#sql")).to_have_value(re.compile("'rHm'"))
    page.fill("#sql", page.input_value("#sql").replace("rHm", "(sh)kr"))
    page.get_by_role("button", name="Run this SQL").click()
    count = len(search('[root="(sh)kr"]', quran))
    expect(page.locator("#results h2")).to_have_text(f"{count} rows")
    page.locator("#results a[data-word]").first.click()
    expect(page.locator("#panel")).to_contain_text("(sh)kr")


def test_a_result_opens_its_verse_by_keyboard(page):
    page.goto("/?" + urlencode({"q": '[root="rHm"]{2}'}))
    line = page.locator(".line").first
    line.press("Enter")
    expect(page.locator("#panel mark")).to_have_count(2)
    expect(page.locator("#panel h2")).to_contain_text("1:1:3")
    expect(page.locator("#panel")).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#panel")).to_be_hidden()
    expect(line).to_be_focused()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").press("Enter")
    assert "l-raHmaan-i l-raHiim-i" in download.value.path().read_text("utf-8")


def test_the_reader_runs_right_to_left_and_gives_each_word_an_address(page):
    page.goto("/read/1")
    first, second = page.locator("#v1 a").nth(0), page.locator("#v1 a").nth(1)
    assert first.bounding_box()["x"] > second.bounding_box()["x"]
    assert page.evaluate("document.fonts.load('1em Amiri').then(fonts => fonts.length)") == 1
    first.press("ArrowLeft")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("/word/1/1/2$"))
    page.keyboard.press("ArrowLeft")
    page.locator("#panel").get_by_role("link", name="rHm").click()
    expect(page.locator("h1")).to_contain_text("Root rHm")


@pytest.mark.parametrize(
    "path", ["/", "/?q=[case=$c][case=$c][]&by=case", "/word/2/282/5", "/root/qwl", "/read", "/sql"]
)
def test_nothing_overflows_a_phone(page, path):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(path, wait_until="networkidle")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
