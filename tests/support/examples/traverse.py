from ..laws import POINT, Scene, Subject
from . import DEGREE, Example

EXAMPLES = [Example("traverse", [], {"START": "0N 0E", "LEGS": f"due east {DEGREE}\nN 0 E 100"}, 2, "end_lon", 1)]

LAWS = [
    Subject(
        "traverse",
        POINT,
        {"START": Scene.start, "LEGS": "N 30 E 900\ndue west 400"},
        parameter=None,
        ignored=("end_x", "end_y"),
    )
]
