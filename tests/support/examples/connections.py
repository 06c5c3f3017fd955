from ..tools import points, stored
from . import DEGREE, POINTS, Example


def places(_):
    return stored(points([(0, 0), (1, 0), (2, 0), (3, 0)], name=["007", "45", 'Zoë, "x"', "315"]))


OPTIONS = {"FROM_FIELD": "code", "TO_FIELD": "a", "PLACES_FIELD": "name", "PLACES": places}
EXAMPLES = [Example("connectplaces", POINTS, OPTIONS, 2, "distance", DEGREE)]
