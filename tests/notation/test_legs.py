"""Legs as deeds and field books write them."""

import pytest

from geodesy_toolbox.geodesy_plugin.calc import InputError, parse_angle
from geodesy_toolbox.geodesy_plugin.notation.legs.lines import parse_length, plain_bearing, split_leg


def azimuth(text):
    return parse_angle(plain_bearing(text), "azimuth")


def read(line):
    leg = split_leg(line, azimuth)
    return azimuth(leg.bearing), parse_length(leg.distance).value


@pytest.mark.parametrize("between", [" ", "   ", "\t", ",", ", ", " , ", ";", " ; "])
@pytest.mark.parametrize(
    "bearing, degrees",
    [
        ("N45-00-00W", 315),
        ("N-45-00-00-W", 315),
        ("North 45° East", 45),
        ("south 10 degrees 30 minutes 36 seconds west", 190.51),
        ("N. 45 deg. 30 min. E.", 45.5),
        ("N 45 30 E", 45.5),
        ("s45d30m00se", 134.5),
        ("NW 79º 41' 27\"", 360 - 79 - 41 / 60 - 27 / 3600),
        ("Southeast 30°", 150),
        ("due south", 180),
        ("Due West", 270),
        ("N", 0),
        ("north-northeast", 22.5),
        ("226°54'36\"", 226.91),
        ("226-54-36", 226.91),
        ("134.5", 134.5),
        ("045°", 45),
    ],
)
def test_bearings_with_anything_between(bearing, degrees, between):
    assert read(f"{bearing}{between}120.5") == pytest.approx((degrees, 120.5))


@pytest.mark.parametrize(
    "line, numbers",
    [
        ("45 30", (45, 30)),
        ("45,120", (45, 120)),
        ("45 12,5", (45, 12.5)),
        ("45,5 120,3", (45.5, 120.3)),
        ("45,0 12,3", (45, 12.3)),
        ("45,5;120,3", (45.5, 120.3)),
        ("45 30; 1 200", (45.5, 1200)),
        ("226 54 36 639.15", (226.91, 639.15)),
        ("NW 79 30 00 120", (280.5, 120)),
        ("NW 45 120", (315, 120)),
        ("N\t45\t30\t00\tE\t120", (45.5, 120)),
        ("N 45°30' E 1,320.00'", (45.5, 1320)),
        ("thence North 45° East, a distance of 120.5 feet;", (45, 120.5)),
        ("Thence, S 1 W 4 chains.", (181, 4)),
    ],
)
def test_lines_that_have_one_reading(line, numbers):
    assert read(line) == pytest.approx(numbers)


@pytest.mark.parametrize(
    "line",
    [
        "45 30 120",
        "1\t45\t120",
        "90 1 200",
        "45° 1 200",
        "45 30 1 200",
        "45,5,120",
        "45° 30'",
        "N 45 E 1,500",
        "N 45 E 1,320 m",
        "NW 79,120.5",
    ],
)
def test_what_can_be_read_in_two_ways_is_refused(line):
    with pytest.raises(InputError, match="in two ways"):
        read(line)


@pytest.mark.parametrize(
    "line, message",
    [
        ("N 45 E", "not a bearing and a distance"),
        ("120.5", "not a bearing and a distance"),
        ("bearing distance", "not a bearing and a distance"),
        ("N 45 E 120 furlongs", "not a bearing and a distance"),
        ("N 45 E 120 to an iron pin", "not a bearing and a distance"),
        ("N 45 E " + "1" * 300, "not a bearing and a distance"),
        ("N 95 E 120", "'N 95 E' cannot be read as an angle"),
        ("N 45 120", "'N 45' cannot be read as an angle"),
        ("N 45 O 120", "O is east in German"),
    ],
)
def test_what_cannot_be_read_says_why(line, message):
    with pytest.raises(InputError, match=message):
        read(line)


@pytest.mark.parametrize("tail, radius", [(" R=970", "970"), (", r = -970.5 ft", "-970.5 ft"), ("\tR=970;", "970")])
def test_a_curve_names_its_radius(tail, radius):
    assert split_leg(f"N 45 E 313.11{tail}", azimuth) == ("N 45 E", "313.11", radius)
