from ..laws import ANY, LINE, POLYGON, Scene, Subject
from . import DEGREE, LINES, POINTS, Example

EXAMPLES = [
    Example("nearest", POINTS, {"INPUT_2": lambda source: source}, 2, "distance", DEGREE),
    Example("pointsalong", LINES, {"PARTS": 2}, 6, "to_go", 2 * DEGREE),
]

# Of targets or places that are equally near, the first wins.
TIED = ("near_id", "name", "azimuth", "near_lon", "near_lat", "along", "side")
IN_ORDER = "it counts along the vertices in their order"
LAWS = [
    Subject(
        "nearest",
        ANY,
        {"INPUT_2": Scene.second_layer},
        ignored=TIED,
        answer="distance",
        expression="array_min(array_foreach(@others, geodesic_distance($geometry, @element, @crs)))",
        python=lambda gt, scene: gt.Index(scene.second_wkb(), crs=scene.crs).nearest(scene.wkb()).distance,
    ),
    Subject("nearest", ANY, {"INPUT_2": Scene.second_layer, "TO_BOUNDARY": True}, "to outlines", ignored=TIED),
    Subject("pointsalong", LINE, {"PARTS": 3}, "lines", exempt={"part_order": IN_ORDER}),
    Subject(
        "pointsalong",
        POLYGON,
        {"PARTS": 3},
        "polygons",
        exempt=dict.fromkeys(["part_order", "ring_order", "touching_parts"], IN_ORDER),
    ),
]
