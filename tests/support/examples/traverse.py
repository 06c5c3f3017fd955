from . import DEGREE, Example

EXAMPLES = [Example("traverse", [], {"START": "0N 0E", "LEGS": f"due east {DEGREE}\nN 0 E 100"}, 2, "end_lon", 1)]
