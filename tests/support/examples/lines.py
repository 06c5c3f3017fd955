from ..laws import LINE, Subject
from . import DEGREE, LINES, Example

EXAMPLES = [Example("splitlines", LINES, {"PARTS": 2}, 4, "to_dist", DEGREE)]

LAWS = [Subject("splitlines", LINE, {"PARTS": 3}, exempt={"part_order": "it counts along the parts in their order"})]
