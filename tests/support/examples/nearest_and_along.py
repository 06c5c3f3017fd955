from . import DEGREE, LINES, POINTS, Example

EXAMPLES = [
    Example("nearest", POINTS, {"INPUT_2": lambda source: source}, 2, "distance", DEGREE),
    Example("pointsalong", LINES, {"PARTS": 2}, 6, "to_go", 2 * DEGREE),
]
