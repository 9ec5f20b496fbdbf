import random
from itertools import combinations, pairwise

import pytest

from loadpath.report.front.diagram import FONT, LINE, WIDTH, diagram
from loadpath.report.front.lettering import width_of
from loadpath.report.front.load_path import Stage


def stages(count, links, seed):
    """Links run either way, so there are loops too."""
    draw = random.Random(seed)
    found = [Stage(f"part_{n}" * draw.choice([1, 9]), "a title " * n, "pass") for n in range(count)]
    for _ in range(links):
        source, target = sorted(draw.sample(found, 2), key=found.index, reverse=draw.random() < 0.1)
        target.takes.setdefault(source.name, []).append(("Radial force at support A", "12.34 kN"))
    return found


def meet(one, other):
    return all(one[n] < other[n + 2] - 0.01 and other[n] < one[n + 2] - 0.01 for n in (0, 1))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("count", "links"), [(2, 1), (4, 3), (20, 0), (20, 19), (20, 35), (70, 70)]
)
def test_nothing_overlaps(count, links, seed):
    drawn = diagram(stages(count, links, seed))
    cells = [cell for sheet in drawn.sheets for cell in sheet.cells]
    assert len(cells) == count
    assert all(sheet.bottom - sheet.top < 850 for sheet in drawn.sheets)
    areas = []
    for cell in cells:
        assert all(FONT * width_of(line) < cell.width for line in cell.names + cell.titles)
        areas.append((cell.x, cell.y, cell.x + cell.width, cell.y + cell.height))
        for up, line in enumerate(reversed(cell.labels)):
            foot, right = cell.y - 4 - LINE * up, cell.label_x + FONT * width_of(" ".join(line))
            areas.append((cell.label_x, foot - LINE, right - 4, foot))
    assert all(area[0] >= 0 and area[2] <= WIDTH for area in areas)
    assert not any(meet(*pair) for pair in combinations(areas, 2))
    for arrow in drawn.arrows:
        for (x0, y0), (x1, y1) in pairwise(arrow.points):
            assert x0 == x1 or y0 == y1
            line = min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)
            assert not any(meet(line, area) for area in areas)


def test_a_shaft_shares_its_row_with_its_bearings():
    loads = [("Radial force at support A", "12.34 kN")] * 2
    pairs = [Stage("p0", "", "pass"), Stage("p1", "", "pass", takes={"p0": loads})]
    shafts = [Stage(f"s{n}", "", "pass", takes={f"p{n // 2}": loads}) for n in range(4)]
    seated = [Stage(f"b{n}", "", "pass", takes={f"s{n % 4}": loads}) for n in range(12)]
    (sheet,) = diagram([*pairs, *shafts, *seated]).sheets
    rows = {cell.stage.name: cell.row for cell in sheet.cells}
    assert all(rows[f"b{n}"] == rows[f"s{n % 4}"] for n in range(12))
