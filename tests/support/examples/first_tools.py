from math import acos, cos, degrees, radians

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
