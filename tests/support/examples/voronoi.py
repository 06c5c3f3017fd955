from ..laws import ANY, Subject
from ..laws.scenes import Scene
from . import POINTS, Example

EXAMPLES = [Example("voronoi", POINTS, {}, 2, "a", 45)]

_SHARED = "of coincident sites, the first gets the cell"
LAWS = [
    Subject(
        "voronoi",
        ANY,
        {"MAX_DISTANCE": Scene.distance},
        exempt={"repeated_rows": _SHARED, "row_order": _SHARED},
        python=lambda gt, scene: gt.voronoi(scene.wkb(), max_distance=scene.distance(), crs=scene.crs),
    )
]
