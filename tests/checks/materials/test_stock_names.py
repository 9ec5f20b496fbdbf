import csv
import subprocess
import sys
from pathlib import Path

import pytest

from helpers import component, errors, evaluated, run, warnings_of
from loadpath_checks.materials import stock
from loadpath_checks.materials.library import LIBRARY


def test_every_textbook_name_keeps_its_figures():
    """The file has each name of the library as it was before it had stock materials."""
    text = Path(__file__).with_name("textbook_names.csv").read_text("utf-8")
    for row in csv.DictReader(text.splitlines()):
        found = LIBRARY.find(row.pop("name"))
        assert found.traits["family"] == row.pop("family")
        if row["Sut"]:
            assert not found.rows
        for key, figure in row.items():
            assert not figure or found.properties[key].text == figure


def test_every_name_and_alias_is_found_however_it_is_spaced():
    for grade in stock.grades():
        for name in stock.names_of(grade):
            for typed in (
                name,
                name.upper(),
                name.lower().replace(" ", ""),
                name.replace("-", " "),
            ):
                assert LIBRARY.find(typed).name == grade["name"], typed


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("ASTM A572 Gr. 50", "ASTM A572-50"),
        ("Grade 50 A572", "ASTM A572-50"),
        ("EN 10025-2 S355JR+AR", "S355"),
        ("C45 normalized", "C45+N"),
        ("1.7225 quenched and tempered", "42CrMo4+QT"),
        ("ASTM A276 Type 316L stainless steel", "Stainless 316L"),
        ("1,4301", "1.4301"),
        ("EN AW-6063 T6", "6063-T6"),
        ("ASTM A536 60-40-18", "ASTM A536 60-40-18"),
    ],
)
def test_stock_names_as_people_write_them(typed, name):
    found = LIBRARY.find(typed)
    assert (found.name, found.traits["called"]) == (name, typed)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("17-4PH", ["H900", "H1025", "H1150"]),
        ("8620", ["annealed", "normalized", "case-hardened"]),
        ("6063", ["6063-T5", "6063-T6"]),
        ("A500", ["A500 B", "A500 C"]),
        ("ASTM A572", ["A572-50"]),
        ("ASTM A572 60", ["A572-50"]),
        ("ASTM A536 65-45-10", ["65-45-12"]),
        ("42CrMo4 annealed", ["42CrMo4+QT"]),
        ("S355Q", ["S355"]),
        ("aluminium 304", []),
        ("ASTM A36 304", []),
    ],
)
def test_an_open_or_wrong_name_is_offered_its_own_family(typed, offered):
    message = str(errors(component("point", material=typed)))
    assert all(one in message for one in offered)
    assert "not in the library" in message
    assert "grey" not in message


def test_near_is_not_equal():
    names = ["42CrMo4", "709M40", "SCM440", "B7", "4140 Q&T 540C", "304", "1.4301", "SUS304"]
    assert len({LIBRARY.find(name).name for name in names}) == len(names)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("C45", "normalised"),
        ("EN24", "far weaker if bought annealed"),
        ("6061-T6", "6061-T6 minimum"),
        ("2024-T4", "typical"),
        ("S45C", "test bar"),
        ("S355", "weakest row"),
    ],
)
def test_notes_on_a_name(typed, said):
    result = evaluated(component("point", material=typed, loads={"sx": "1 MPa"}), "Sy")
    assert said in warnings_of(result)
    assert {notice.severity for notice in result.warnings} == {"note"}


@pytest.mark.parametrize(
    "material", ["A992", "316L annealed", {"base": "6061-T6", "Sy": "240 MPa", "Sut": "260 MPa"}]
)
def test_no_note_where_nothing_is_left_open(material):
    assert (
        evaluated(component("point", material=material, loads={"sx": "1 MPa"}), "Sy").warnings == []
    )


def test_the_weakest_row_is_the_least_in_every_strength():
    for material in LIBRARY.stock():
        for key in {"Sy", "Sut", "Suc"} & {*material.properties}:
            least = min(row.properties[key].number for row in material.rows)
            assert material.properties[key].number == least, material.name


def test_a_textbook_name_reads_no_stock_table():
    code = (
        "from loadpath_checks.materials import library, stock;"
        "stock.rows = None; library.LIBRARY.find('6061-T6'); library.LIBRARY.find('Brass')"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("word", "shown", "hidden"),
    [
        ("EN 10025", ["S235", "S690Q"], "A36"),
        ("ductile iron", ["EN-GJS-500-7", "65-45-12"], "GJL"),
        ("GGG", ["EN-GJS-400-15"], "A536"),
        ("1.7225", ["rounds over 16 up to 40 mm", "750 MPa", "EN 10083-3", "minimum"], "S355"),
    ],
)
def test_the_search(word, shown, hidden):
    text = run("materials", word).stdout
    assert all(one in text for one in shown)
    assert hidden not in text
