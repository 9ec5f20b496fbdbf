import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import loadpath
from chromium import launched, needs_chromium
from helpers import ROOT, SPROCKET, run

pytestmark = needs_chromium
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
ENDURANCE = "article .symbolic a:is([title=Se], [data-name=Se])"


@pytest.fixture(scope="module")
def browser():
    yield from launched()


def opened(browser, design, folder, detail="full", **options):
    loadpath.load(design).evaluate().write_report(folder / "report.html", detail=detail)
    return page_of(browser, folder / "report.html", **options)


def page_of(browser, report, **options):
    page = browser.new_page(offline=True, **options)
    page.on("pageerror", lambda error: pytest.fail(str(error)))
    page.goto(report.as_uri())
    if options.get("java_script_enabled", True):
        page.wait_for_selector("html.ready", state="attached")
    return page


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    shaft = ROOT / "projects" / "countershaft.yaml"
    made = {"sprocket": [SPROCKET], "shaft": [shaft], "package": [SPROCKET, shaft]}
    made["summary"] = [SPROCKET, "--detail", "summary"]
    for name, arguments in made.items():
        run("report", *arguments, "-o", folder / f"{name}.html")
    return {name: folder / f"{name}.html" for name in made}


def step(page, name):
    return page.locator(f".step:has(.key:text-is('{name}'))")


def test_choosing_a_result_highlights_what_it_rests_on(browser, tmp_path):
    page = opened(browser, SPROCKET, tmp_path)
    step(page, "Kf_bending").locator(".about").click()
    lit = set(page.locator(".step.needed .key").all_text_contents())
    assert {"q_bending", "Kt_bending", "neuber_normal", "radius_ratio"} <= lit
    assert not lit & {"Se", "Kt_torsion", "n_f"}
    assert page.locator("svg g.needed").count() >= len(lit)
    page.keyboard.press("Escape")
    assert page.locator(".needed").count() == 0


def test_symbols_link_to_their_definitions_without_javascript(browser, tmp_path):
    page = opened(browser, SPROCKET, tmp_path, java_script_enabled=False)
    step(page, "n_goodman").locator(".symbolic a[title='Se']").click()
    assert page.url.endswith("#" + step(page, "Se").get_attribute("id"))
    assert "26.15" in step(page, "Se").inner_text()


def test_long_formulas_wrap_within_the_page(browser, tmp_path):
    names = [f"load_number_{index}" for index in range(14)]
    squares = " + ".join(f"{name}^2" for name in names)
    parameters = dict.fromkeys(names, "1234.5 N") | {
        "all": f"sqrt({squares}) / ({' + '.join(names)})"
    }
    page = opened(browser, {"parameters": parameters, "require": ["all < 1"]}, tmp_path)
    assert page.evaluate(
        "[...document.querySelectorAll('.line')].every(e => e.scrollWidth <= e.clientWidth)"
    )


def test_the_side_bar_lists_the_headings_and_marks_the_one_being_read(browser, reports):
    page = page_of(browser, reports["sprocket"])
    headings = page.locator("article :is(h1, h2, h3):visible").all_inner_texts()
    listed = page.locator(".sidebar a").all_text_contents()
    assert all(map(str.startswith, headings, listed))  # Less any aside.
    assert len(listed) == len(headings)
    assert all(listed)
    current = page.locator(".sidebar [aria-current]")
    expect(current).to_have_text(headings[0])
    topic = page.locator(".chapter h3").nth(1)
    topic.evaluate("heading => heading.scrollIntoView()")
    expect(current).to_have_text(topic.inner_text())
    expect(current).to_be_visible()
    page.locator(".sidebar a:text-is('Record')").click()
    expect(current).to_have_text("Record")


def test_a_package_keeps_each_calculation_and_its_trails_under_its_title(browser, reports):
    page = page_of(browser, reports["package"])
    calculations = page.locator(".listing > ol > li:has(.ends)")
    assert calculations.count() == 2
    calculations.last.locator("> a").click()
    expect(calculations.first.locator(".ends")).to_be_hidden()
    calculations.last.locator(".ends button").first.click()
    expect(page.locator(".trail .inputs")).to_contain_text("countershaft.yaml")
    expect(page.locator(".trail")).not_to_contain_text("sprocket_shaft.yaml")


def test_the_side_bar_folds_away_on_a_phone(browser, reports):
    page = page_of(browser, reports["sprocket"], **PHONE)
    record = page.locator(".sidebar a:text-is('Record')")
    expect(record).to_be_hidden()
    page.locator(".sidebar > button").tap()
    record.tap()
    expect(record).to_be_hidden()
    expect(page.locator("h2:text-is('Record')")).to_be_in_viewport()


@pytest.mark.parametrize("way", ["hover", "focus", "tap"])
def test_a_symbol_shows_its_value_and_definition(browser, reports, way):
    page = page_of(browser, reports["sprocket"], **(PHONE if way == "tap" else {}))
    symbol, card = page.locator(ENDURANCE).first, page.locator(".card")
    getattr(symbol, way)()
    expect(card.locator(".head")).to_contain_text("Se = 26.15")
    expect(card.locator(".substituted")).to_contain_text("0.76")
    expect(card).to_be_in_viewport(ratio=1)
    assert "#" not in page.url
    page.keyboard.press("Escape")
    expect(card).to_have_count(0)


def test_a_card_leads_to_the_definition_and_to_the_trail(browser, reports):
    page = page_of(browser, reports["sprocket"], **PHONE)
    symbol = page.locator(ENDURANCE).first
    symbol.tap()
    page.locator(".card a").tap()
    expect(page.locator(":target")).to_contain_text("26.15")
    page.keyboard.press("Tab")
    symbol.focus()
    page.keyboard.press("t")
    expect(page.locator(".trail .step .result").last).to_contain_text("26.15")
    page.keyboard.press("Escape")
    expect(page.locator(".trail")).to_be_hidden()


@pytest.mark.parametrize("name", ["shaft", "summary"])
def test_a_trail_has_all_that_its_result_needs_in_order(browser, reports, name):
    page = page_of(browser, reports[name])
    for requirement in page.locator(".ends button").all():
        requirement.click()
        entries = page.locator(".trail [data-record]").evaluate_all(
            """all => all.map(one => [
                "#" + one.dataset.record,
                [...one.querySelectorAll(".symbolic a")].map(symbol => symbol.hash),
            ])"""
        )
        assert len(entries) > 5
        for index, (_, symbols) in enumerate(entries):
            assert set(symbols) <= {anchor for anchor, _ in entries[:index]}
        page.locator(".trail header button").click()


def test_a_result_that_the_report_does_not_derive_has_a_trail(browser, reports):
    page = page_of(browser, reports["sprocket"])
    result = page.locator("[data-result]").first
    result.click()
    page.locator(".card button").click()
    last = page.locator(".trail .step").last
    expect(last.locator(".result")).to_have_text(result.locator(".qty").inner_text())
    expect(last.locator(".printed")).to_have_count(0)
    page.locator(".trail .printed a").first.click()
    expect(page.locator(".trail")).to_be_hidden()
    expect(page.locator(":target")).to_be_in_viewport()


def test_a_value_in_a_table_of_steps_shows_its_own_working(browser, reports):
    page = page_of(browser, reports["shaft"])
    cell = page.locator(".repeats td[id]").first
    cell.hover()
    expect(page.locator(".card .result")).to_contain_text(cell.locator(".value").inner_text())
    expect(page.locator(".card .place")).to_contain_text(cell.locator("xpath=../th").inner_text())
    cell.click()
    page.locator(".choice button").click()
    expect(page.locator(".trail .step").last).to_contain_text(cell.locator(".value").inner_text())


@pytest.mark.parametrize("script", [True, False])
def test_nothing_overflows_a_phone(browser, reports, script):
    page = page_of(browser, reports["package"], java_script_enabled=script, **PHONE)
    page.wait_for_load_state()
    widths = page.evaluate(
        "[...document.querySelectorAll('html, article')].map(e => e.scrollWidth)"
    )
    assert set(widths) == {360}


def test_users_text_stays_text_in_the_side_bar_cards_and_trails(browser, tmp_path):
    text = "</script><!--<img src=x onerror='window.ran=1'>\"'</template>"
    parameters = {"x": {"value": 2, "description": text, "source": text}, "y": "3 * x"}
    page = opened(
        browser, {"title": text, "parameters": parameters, "require": ["y > 1"]}, tmp_path
    )
    expect(page.locator(".sidebar a").first).to_have_text(text)
    page.locator("article .symbolic a").first.hover()
    expect(page.locator(".card")).to_contain_text(text)
    page.locator(".ends button").click()
    expect(page.locator(".trail")).to_contain_text(text)
    assert page.evaluate("[window.ran, document.querySelector('img[src=x]')]") == [None, None]


def test_it_fetches_nothing_and_prints_as_it_does_without_script(browser, reports):
    printed = []
    for script in (True, False):
        page = page_of(browser, reports["sprocket"], java_script_enabled=script, **PHONE)
        if script:
            page.locator(".ends button").first.dispatch_event("click")
        assert page.evaluate("performance.getEntriesByType('resource').length") == 0
        pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
        printed.append([one.extract_text() for one in pages])
    assert printed[0] == printed[1]
