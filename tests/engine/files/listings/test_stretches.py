import pytest

from loadpath.files.listings.rows import stretches


@pytest.mark.parametrize(
    "text", ["", "\n", "1 2", "1 2\n", "a\n 1 2\n3 4\n1\n5 6\n\n\t7 8\nb", "1 2\n" * 9000], ids=len
)
def test_every_line_comes_once_with_its_number(text):
    found = [pair for first, lines, _ in stretches(text) for pair in enumerate(lines, first)]
    assert found == list(enumerate(text.split("\n"), 1))


def test_the_lone_1_of_a_new_page_is_no_line_of_figures():
    found = [lines for _, lines, figures in stretches("a\n 1 2\n3 4\n1\n5 6\n*** 7") if figures]
    assert found == [[" 1 2", "3 4"], ["5 6"]]
