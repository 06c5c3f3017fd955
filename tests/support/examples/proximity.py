from . import POINTS, Example

_ITSELF = {"REFERENCE": lambda source: source, "DISTANCE": 112_000}

EXAMPLES = [
    Example("extractwithindistance", POINTS, {"SITE": "0N 0.5E", "DISTANCE": 56_000}, 2, "a", 45),
    Example("countwithindistance", POINTS, _ITSELF, 2, "count", 1),
    Example("dbscan", POINTS, {"EPS": 112_000, "MIN_SIZE": 2}, 2, "CLUSTER_SIZE", 2),
]
