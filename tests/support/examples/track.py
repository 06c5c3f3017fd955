from ..laws import POINT, Subject
from . import POINTS, Example

# The first point has the earlier time, by 270 s.
EXAMPLES = [Example("track", POINTS, {"TIME_FIELD": "a"}, 2, "along", 0)]

LAWS = [
    Subject(
        "track",
        POINT,
        {"TIME_FIELD": "time"},
        exempt={"repeated_rows": "a copy is a further step", "part_order": "fixes of one time keep their order"},
    ),
]
