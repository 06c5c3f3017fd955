from . import DEGREE, LINES, POINTS, Example, RasterExample

EXAMPLES = [
    Example("centroids", LINES, {}, 2, "center_lon", 1),
    Example("meancenter", POINTS, {}, 1, "mean_dist", DEGREE / 2),
    RasterExample("distanceraster", POINTS, {"EXTENT": "-0.5,3.5,-1.5,1.5", "CELL_SIZE": 1}, (3, 0), 2 * DEGREE),
]
