from . import DEGREE, LINES, Example

EXAMPLES = [Example("splitlines", LINES, {"PARTS": 2}, 4, "to_dist", DEGREE)]
