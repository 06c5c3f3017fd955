from . import LINES, Example

EXAMPLES = [Example("buffer", LINES, {"DISTANCE": 10_000}, 2, "a", 45)]
