import math
import random

import pytest

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.geodesy_plugin.calc.text import parse_angle, parse_number

DMS = 45 + 30 / 60 + 15 / 3600


@pytest.mark.parametrize(
    "text, degrees",
    [
        ("12,5", 12.5),
        ("45°30'15\"", DMS),
        ("45 30 15.2 N", DMS + 0.2 / 3600),
        ("101.2W", -101.2),
        ("N 45°30' E", 45.5),
        ("S 10 W", 190),
        ("n10w", 350),
        ("−45º 30′ 15″", -DMS),
        ("45°30’15’’ south", -DMS),
        ("45:30:15", DMS),
        ("45-30-15W", -DMS),
        ("45d30m15s", DMS),
        ("45d30m15S", -DMS),
        ("45d30m15sW", -DMS),
        ("W 45 30,25", -DMS),
        ("-0°30'", -0.5),
        ("1e-3", 0.001),
        ("12E", 12),
        ("\u00a0 +7 ", 7),
        ("5234N", 52 + 34 / 60),
        ("0030N", 0.5),
        ("00130W", -1.5),
        ("403824N", 40.64),
        ("W0734648", -73.78),
        ("734648.0W", -73.78),
        ("4038.4000 S", -40.64),
        ("07346,8000W", -73.78),
        ("045N", 45),
        ("073.5W", -73.5),
        ("5234", 5234),
        ("-0130", -130),
        ("19,2° Ost", 19.2),
        ("99°06' Oeste", -99.1),
        ("33,5 SÜD", -33.5),
        ("Sul 23 30", -23.5),
        ("2°21' Est", 2.35),
        ("9 ovest", -9),
        ("35 L", 35),
        ("Sud 10 Ouest", 190),
        ("45d30m15s South", -DMS),
    ],
)
def test_angles_as_people_write_them(text, degrees):
    assert parse_angle(text) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "N",
        "abc",
        "nan",
        "inf",
        "1e999",
        "45 60",
        "45 30 60",
        "45.5 30",
        "-45 S",
        "N 91 E",
        "E 10 N",
        "1 2 3 4",
        "1_0",
        "4060N",
        "9100N",
        "530N",
        "53024N",
        "4499498N",
        "361E",
        "45 Estonia",
    ],
)
def test_what_is_no_angle_is_refused(text):
    with pytest.raises(InputError, match="angle"):
        parse_angle(text)


@pytest.mark.parametrize(
    "text, axis", [("45 N", "longitude"), ("45 E", "latitude"), ("45 W", "azimuth"), ("N 4 E", "latitude")]
)
def test_letters_must_fit_the_axis(text, axis):
    with pytest.raises(InputError):
        parse_angle(text, axis)


def test_a_lone_o_is_refused_with_the_reason():
    with pytest.raises(InputError, match="east in German, but west in Spanish"):
        parse_angle("19,2° O", "longitude")


@pytest.mark.parametrize("axis", ["longitude", "latitude", "azimuth", "any"])
def test_a_refusal_gives_examples_that_can_be_read(axis):
    with pytest.raises(InputError) as refusal:
        parse_angle("here", axis)
    assert len([parse_angle(each, axis) for each in str(refusal.value).split(": ")[1].split(", ")]) == 3


@pytest.mark.parametrize(
    "text, value",
    [
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("1'234", 1234),
        ("1\u202f234,5", 1234.5),
        ("−,5", -0.5),
        ("1,500", 1.5),
    ],
)
def test_numbers_as_people_write_them(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["1,23,4", "12 km", "1.234.5", "45 30", "NaN", "0x10"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


def test_what_is_formatted_reads_back():
    rng = random.Random(7)
    for _ in range(3000):
        d, m, s, sign = rng.randrange(181), rng.randrange(60), rng.randrange(60_000) / 1000, rng.choice([1, -1])
        marks = rng.choice(
            [("°", "'", '"'), ("° ", "′ ", "″"), (" ", " ", ""), (":", ":", ""), ("º", "’", "”"), ("°", "´", "´´")]
        )
        digits = f"{d}{marks[0]}{m:02}{marks[1]}{s:.3f}{marks[2]}".replace(".", rng.choice(".,"))
        letter, minus = ("E", "") if sign > 0 else ("W", rng.choice("-−"))
        text = rng.choice([f"{minus}{digits}", f"{digits} {letter}", f"{letter.lower()}{digits}"])
        assert parse_angle(text, "longitude") == pytest.approx(sign * (d + m / 60 + s / 3600), abs=1e-12), text


@pytest.mark.parametrize("parse", [parse_angle, parse_number])
def test_any_text_gives_a_finite_value_or_a_clear_error(parse):
    rng, outcomes = random.Random(8), set()
    for _ in range(20_000):
        text = "".join(rng.choices("0123456789" * 3 + " .,-+°'\"′:NSEWdmse{}\n\0²٣", k=rng.choice([1, 3, 6, 12, 400])))
        try:
            outcomes.add(math.isfinite(parse(text)))
        except InputError as error:
            outcomes.add("quoted" if text[:20] in str(error) else "unclear")
    assert outcomes == {True, "quoted"}
