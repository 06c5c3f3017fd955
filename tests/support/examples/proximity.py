from ..laws import ANY, POINT, Exempt, Scene, Subject
from . import POINTS, Example

_ITSELF = {"REFERENCE": lambda source: source, "DISTANCE": 112_000}

EXAMPLES = [
    Example("extractwithindistance", POINTS, {"SITE": "0N 0.5E", "DISTANCE": 56_000}, 2, "a", 45),
    Example("countwithindistance", POINTS, _ITSELF, 2, "count", 1),
    Example("dbscan", POINTS, {"EPS": 112_000, "MIN_SIZE": 2}, 2, "CLUSTER_ID", 1),
]

# Round coordinates would put features at a round distance, where rounding decides.
_NEAR = {"REFERENCE": Scene.second_layer, "DISTANCE": lambda scene: 3.1416 * scene.distance()}
LAWS = [
    Subject("extractwithindistance", ANY, _NEAR),
    Subject("countwithindistance", ANY, _NEAR, exempt={"repeated_rows": "a copy counts"}),
    Subject(
        "dbscan",
        POINT,
        {"EPS": lambda scene: 9.87 * scene.distance(), "MIN_SIZE": 2},
        ignored=("CLUSTER_ID",),
        exempt={"repeated_rows": "a copy counts"},
    ),
    Exempt("selectwithindistance", "it writes nothing, and selects the rows that extractwithindistance copies"),
]
