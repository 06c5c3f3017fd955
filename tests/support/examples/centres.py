from ..laws import ANY, POLYGON, Scene, Subject
from . import DEGREE, LINES, POINTS, Example, RasterExample

EXAMPLES = [
    Example("centroids", LINES, {}, 2, "center_lon", 1),
    Example("meancenter", POINTS, {}, 1, "mean_dist", DEGREE / 2),
    RasterExample("distanceraster", POINTS, {"EXTENT": "-0.5,3.5,-1.5,1.5", "CELL_SIZE": 1}, (3, 0), 2 * DEGREE),
]

LAWS = [
    Subject(
        "centroids",
        ANY,
        expression="geodesic_centroid($geometry, @crs)",
        python=lambda gt, scene: gt.centroid(scene.wkb(), crs=scene.crs),
    ),
    Subject("meancenter", ANY, {"WEIGHT_FIELD": "weight"}, exempt={"repeated_rows": "a copy adds weight"}),
    Subject("distanceraster", ANY, {"TEMPLATE": Scene.terrain}),
    Subject("distanceraster", POLYGON, {"TEMPLATE": Scene.terrain, "TO_BOUNDARY": True}, "to outlines"),
]
