import random

import pytest

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.geodesy_plugin.notation.places import parse_place


@pytest.mark.parametrize(
    "text",
    [
        "40.64N 73.78W",
        "73.78 W, 40.64 N",
        "n40.64 w73.78",
        "40°38′24″N 73°46′48″W",
        "40 38 24 N / 73 46 48 W",
        "N 40° 38.4', W 073° 46.8'",
        "40d38m24sN 73d46m48sW",
        "40,64° Norte; 73,78° Oeste",
        "403824N0734648W",
        "4038.4N,07346.8W",
        "+403824-0734648",
        "+4038.4-07346.8/",
        "+40.64-073.78+4CRSWGS_84/",
        "POINT (-73.78 40.64)",
        "SRID=4326;PointZ(-73.78 40.64 4)",
        '{"type": "Point", "coordinates": [-73.78, 40.64]}',
        "geo:40.64,-73.78",
        "lat: 40.64 lng: -73.78",
        "Longitude = 73°46'48\"W, Latitude = 40°38'24\"N",
        "Lat. 40,64; Long. -73,78",
        '{"lat": 40.64, "lng": -73.78}',
        "lat=40.64&lon=-73.78",
        "4038.400,N,07346.800,W",
        "@40.64,-73.78,19z",
    ],
)
def test_notations_that_say_which_is_the_latitude(text):
    assert parse_place(text)[:3] == pytest.approx((-73.78, 40.64, False))


@pytest.mark.parametrize(
    "text",
    [
        "40.64, -3.78",
        "40.64,-3.78",
        "40.64 , -3.78",
        "40.64\t−3.78",
        "(40.64, -3.78)",
        "40,64 -3,78",
        "40,64, -3,78",
        "40,64;-3,78",
        "40.64° -3.78°",
        "40 38 24 -3 46 48",
        "40° 38.4' -3° 46.8'",
    ],
)
def test_custom_puts_the_latitude_first(text):
    assert parse_place(text)[:3] == pytest.approx((-3.78, 40.64, True))


@pytest.mark.parametrize("text", ["35.7, 139.7", "139.7, 35.7"])
def test_a_number_beyond_90_is_the_longitude(text):
    assert parse_place(text) == (139.7, 35.7, False, ())


@pytest.mark.parametrize(
    "text",
    [
        "",
        "40.64",
        "45 30N",
        "45° 30'",
        "N 45 E",
        "40N 50S",
        "-41°N, 174°E",
        "1,2,3,4",
        "1 40.64, -3.78",
        "1.5, 2.5, 3.5",
        "100, 100",
        "500000 4000000",
        "POINT (40 100)",
        "SRID=3857;POINT (1 2)",
        "+4060-07400",
        "ATL",
    ],
)
def test_what_is_no_place_is_refused_with_an_example(text):
    with pytest.raises(InputError, match=r"like 51\.47N 0\.46W"):
        parse_place(text)


@pytest.mark.parametrize(
    "text, lon, lat",
    [("29.64°N, -98.43°W", -98.43, 29.64), ("-41°S, 174°E", 174, -41), ("S -41 30 W -72 15", -72.25, -41.5)],
)
def test_a_minus_beside_south_or_west_only_repeats_it(text, lon, lat):
    place = parse_place(text)
    assert place[:3] == pytest.approx((lon, lat, False))
    assert ["both a minus and S or W" in remark.template for remark in place.remarks] == [True]


@pytest.mark.parametrize("text", ["334600N 25500E", "334600N 5500E", "5130N 130W", "E1223048 N1030"])
def test_halves_that_may_have_lost_their_zeros_are_refused(text):
    with pytest.raises(InputError, match="not packed alike"):
        parse_place(text)


@pytest.mark.parametrize(
    "text, lon, lat",
    [
        ("334600N 0025500E", 2 + 55 / 60, 33 + 46 / 60),
        ("403824N 07330W", -73.5, 40.64),
        ("4030N 75W", -75, 40.5),
        ("52N13'48\" 20E59'24\"", 20.99, 52.23),
    ],
)
def test_halves_that_leave_no_doubt(text, lon, lat):
    assert parse_place(text)[:3] == pytest.approx((lon, lat, False))


def test_a_lone_o_is_refused_with_the_reason():
    with pytest.raises(InputError, match="east in German"):
        parse_place("48,1 N 11,6 O")


def test_any_text_gives_a_place_or_a_clear_error():
    rng, outcomes = random.Random(9), set()
    for _ in range(5000):
        text = "".join(rng.choices("0123456789" * 3 + "   .,,;/-+°'()NSEWOe", k=rng.choice([3, 6, 12, 400])))
        try:
            lon, lat, *_ = parse_place(text)
            outcomes.add(abs(lon) <= 360 and abs(lat) <= 90)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
