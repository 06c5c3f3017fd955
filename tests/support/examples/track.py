from . import POINTS, Example

# The first point has the earlier time, by 270 s.
EXAMPLES = [Example("track", POINTS, {"TIME_FIELD": "a"}, 2, "along", 0)]
