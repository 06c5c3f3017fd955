from ..laws import POINT, Subject
from . import POINTS, Example

# The bearings of 45° and 315° from two stations on the equator meet half way between their meridians.
EXAMPLES = [Example("bestfix", POINTS, {"AZIMUTH_FIELD": "a"}, 1, "fix_lon", 0.5)]

LAWS = [
    Subject(
        "bestfix",
        POINT,
        {"AZIMUTH_FIELD": "bearing"},
        exempt={"repeated_rows": "a copy is a further observation", "part_order": "the parts would share a bearing"},
    ),
]
