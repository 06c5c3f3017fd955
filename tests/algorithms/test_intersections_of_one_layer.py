"""geodesy:intersections with one layer given twice."""

import pytest

from support.tools import lines, run, stored


@pytest.mark.parametrize(
    "filters, rows, is_warned", [(("", ""), 6, True), (("n=1", "n=2"), 1, False), (("n=1", "n=3"), 0, False)]
)
def test_lines_that_meet_themselves_are_warned_of(filters, rows, is_warned):
    path = stored(lines([[(0, 0), (2, 0)], [(1, -1), (1, 1)]], n=[1, 2]))
    one, other = (f"{path}|subset={each}" if each else path for each in filters)
    result = run("intersections", INPUT=one, INTERSECT=other)
    assert len(result) == rows
    assert ("lines also meet themselves" in result.warnings) == is_warned
