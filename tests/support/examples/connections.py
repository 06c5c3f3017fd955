from ..laws import POINT, Subject
from ..tools import points, stored, table
from . import DEGREE, POINTS, Example


def places(_):
    return stored(points([(0, 0), (1, 0), (2, 0), (3, 0)], name=["007", "45", 'Zoë, "x"', "315"]))


OPTIONS = {"FROM_FIELD": "code", "TO_FIELD": "a", "PLACES_FIELD": "name", "PLACES": places}
EXAMPLES = [Example("connectplaces", POINTS, OPTIONS, 2, "distance", DEGREE)]

LAWS = [
    Subject(
        "connectplaces",
        POINT,
        {
            "INPUT": lambda scene: table(a=["r0", "r2"], b=["r2", "r4"]),
            "FROM_FIELD": "a",
            "TO_FIELD": "b",
            "PLACES_FIELD": "code",
        },
        parameter="PLACES",
        exempt={"part_order": "a name must stand for one place"},
    ),
]
