from math import acos, cos, degrees, radians

from ..laws import LINE, POINT, POLYGON, Exempt, Scene, Subject
from . import DEGREE, LINES, POINTS, Example

# Napier's rules, for bearings of 45° and 315° from two stations 1° apart on a sphere's equator.
FIX_ANGLE = 180 - 2 * degrees(acos(cos(radians(0.5)) * cos(radians(45))))

EXAMPLES = [
    Example("distancematrix", POINTS, {"INPUT_FIELD": "code"}, 2, "distance", DEGREE),
    Example("destination", POINTS, {"AZIMUTH": 90, "DISTANCE": DEGREE}, 2, "dest_lon", 1),
    Example("densify", LINES, {}, 2, "a", 45),
    Example("xytoline", POINTS, {"TO_X_FIELD": "a", "TO_Y_FIELD": "b"}, 2, "distance", 45 * DEGREE),
    Example("measure", LINES, {}, 2, "length", 2 * DEGREE),
    Example("meridianarc", POINTS, {"FROM_LATITUDE": -90}, 2, "arc", 10001965.729),
    Example("rangerings", POINTS, {"RADIUS": 1000, "RINGS": 3}, 6, "radius", 1000),
    Example("intersections", LINES, {"INPUT_FIELD": "code"}, 1, "input_dist", DEGREE),
    Example(
        "bearingintersections",
        POINTS,
        {"AZIMUTH_FIELD": "a", "INPUT_FIELD": "code", "EARTH_MODEL": 6},
        1,
        "angle",
        FIX_ANGLE,
    ),
    Example("lookangles", POINTS, {"SATELLITE_LON": "0"}, 2, "slant_dist", 42164170 - 6378137),
    Example("satellitecoverage", POINTS[::-1], {}, 8, "sat_lon", 1, "SATELLITES"),
]

LAWS = [
    Subject("distancematrix", POINT, {"INPUT_FIELD": "code", "TARGET": Scene.second_layer, "TARGET_FIELD": "name"}),
    Subject(
        "destination",
        POINT,
        {"AZIMUTH": 60, "DISTANCE": Scene.distance},
        expression="geodesic_destination($geometry, 60, @distance, @crs)",
        python=lambda gt, scene: gt.destination(scene.wkb(), 60, scene.distance(), crs=scene.crs),
    ),
    Subject(
        "densify",
        LINE + POLYGON,
        {"MAX_LENGTH": Scene.distance},
        python=lambda gt, scene: gt.densify(scene.wkb(), scene.distance(), crs=scene.crs),
    ),
    Subject(
        "xytoline",
        POINT,
        {"TO_X_FIELD": "lon", "TO_Y_FIELD": "lat"},
        answer="azimuth",
        expression="geodesic_azimuth($geometry, transform(make_point(lon, lat), 'EPSG:4326', @crs), @crs)",
    ),
    Subject("route", POINT, {"START": Scene.start, "END": Scene.end}, parameter=None),
    Subject(
        "measure",
        LINE,
        variant="lines",
        answer="length",
        ignored=("azimuth", "back_az"),
        python=lambda gt, scene: gt.length(scene.wkb(), crs=scene.crs),
    ),
    Subject(
        "measure",
        POLYGON,
        variant="polygons",
        ignored=("length",),  # That of all rings, so a cut adds to it.
        answer="area",
        python=lambda gt, scene: gt.area(scene.wkb(), crs=scene.crs),
    ),
    Subject("meridianarc", POINT),
    Subject("rangerings", POINT, {"RADIUS": Scene.distance, "RINGS": 2}),
    Subject(
        "intersections",
        LINE,
        {"INPUT_FIELD": "code", "INTERSECT": Scene.second_layer, "INTERSECT_FIELD": "name"},
        exempt={"part_order": "distances count along the parts in their order"},
    ),
    Subject(
        "bearingintersections",
        POINT,
        {"AZIMUTH_FIELD": "bearing", "MAX_DISTANCE": lambda scene: 50 * scene.distance()},
        ignored=("input_id", "other_id", "input_dist", "other_dist"),  # Of a pair, the earlier row is the input.
    ),
    Subject(
        "lookangles",
        POINT,
        {"SATELLITE_LON": "10"},
        answer="elevation",
        expression="satellite_elevation($geometry, 10, @crs)",
    ),
    Exempt("satellitecoverage", "of a layer it reads only the satellites' longitudes"),
    Exempt("importcoordinates", "it reads text, and measures nothing"),
]
