import pytest
from pypdf import PdfReader

from corpus import DESIGNS
from helpers import ROOT, SPROCKET, run
from loadpath.report.calculation import Calculation
from reported import evaluation_of, like_keys, page_of, text_of

PAGES = {"sprocket_shaft": 6, "countershaft": 10, "chain_drive": 13}


@pytest.fixture(scope="module")
def chain_drive():
    return evaluation_of(ROOT / "projects" / "chain_drive.yaml")


def chapters(page):
    return page.findall(".//section[@class='chapter']")


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_a_chapter_has_drawing_inputs_working_and_conclusion(chain_drive, detail):
    found = chapters(page_of(chain_drive, detail))
    names = ["Parameters", "sprocket", "shaft", "key", "hub"]
    assert [text_of(one[0]).partition(":")[0] for one in found] == names
    for chapter in found[1:]:
        assert chapter[1].tag == "figure"
        assert text_of(chapter.find("h3")) == "Inputs"
        assert text_of(chapter[-1]).startswith("Conclusion.")
    assert "1.605 (hub), where at least 1.5 is required. PASS" in text_of(found[-1][-1])


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_steps_are_numbered_after_their_needs_and_no_heading_has_only_one(chain_drive, detail):
    calc = Calculation(chain_drive, detail=detail)
    topics = [topic for chapter in calc.chapters for topic in chapter.topics]
    assert all(len(topic.steps) > 1 for topic in topics if topic.heading)
    items = [working.item for topic in topics for working in topic.steps]
    assert [item.number for item in items] == list(range(1, len(calc.trail.steps) + 1))
    assert all(need.number < item.number for item in items for need in item.needs)


def test_like_inputs_and_repeated_steps_are_tables(chain_drive):
    shaft = Calculation(chain_drive).chapters[2]
    segments = ["segment 1", "segment 2", "segment 3"]
    assert [row.label for row in shaft.input_grids[0].rows] == segments
    grid = next(block.grid for topic in shaft.topics for block in topic.blocks if block.grid)
    assert [row.label for row in grid.rows] == segments
    assert [column.name.symbol for column in grid.columns] == ["d", "A", "I", "J"]


def test_like_components_are_one_worked_case_and_tables():
    result = evaluation_of(like_keys(6))
    (chapter,) = Calculation(result).chapters
    assert [one.name for one in chapter.components] == [f"key{n}" for n in (2, 1, 3, 4, 5, 6)]
    worked = [one for topic in chapter.topics for block in topic.blocks for one in block.steps]
    assert {one.item.node.part.component.name for one in worked} == {"key2"}
    assert len(chapter.requirements) == 6
    assert len(Calculation(result, detail="full").chapters) == 6


def test_a_component_with_other_steps_keeps_its_chapter():
    design = like_keys(4)
    design["components"]["key4"]["require"] = ["length >= 1 mm"]
    assert [len(one.components) for one in Calculation(evaluation_of(design)).chapters] == [3, 1]


def test_a_formula_on_several_components_comes_last():
    design = like_keys(2) | {"require": ["key1.force + key2.force <= 1 MN"]}
    last = Calculation(evaluation_of(design)).chapters[-1]
    assert (last.title, len(last.requirements)) == ("The design as a whole", 1)


def test_each_level_of_detail_adds_to_the_last():
    result = evaluation_of(SPROCKET)
    summary, standard, full = (
        text_of(page_of(result, one).find(".//article")) for one in ("summary", "standard", "full")
    )
    assert "Sign-off" in summary
    assert "Conclusion." in standard
    assert "Conclusion." not in summary
    for words in ("sigma_a", "for comparison only", "What depends on what"):
        assert words in full
        assert words not in standard


def test_a_comparison_of_methods_leaves_the_next_report_as_it_was():
    result = evaluation_of(DESIGNS["members/countershaft.yaml"])
    first, second = (text_of(page_of(result, "full").find(".//article")) for _ in range(2))
    assert first == second


def test_only_data_that_is_less_than_confirmed_is_marked(chain_drive):
    text = text_of(page_of(chain_drive).find(".//article"))
    assert "two sources" not in text
    assert "Table A-20†" not in text
    assert "key sizes†" in text
    assert text.count("† Data from one copy") == 1


@pytest.mark.long
@pytest.mark.parametrize("name", PAGES)
def test_the_length_of_the_examples(name, tmp_path):
    run("report", ROOT / "projects" / f"{name}.yaml", "-o", tmp_path / "report.pdf")
    assert len(PdfReader(tmp_path / "report.pdf").pages) <= PAGES[name]
