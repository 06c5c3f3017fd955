"""Deeds in running text. All calls are made up."""

import math
import random

import pytest

from geodesy_toolbox.geodesy_plugin.calc import InputError, parse_angle
from geodesy_toolbox.geodesy_plugin.notation.legs import Measures, read_legs

FOOT = 0.3048
SQUARE = "thence E 10 feet; thence N 10 feet; thence W 10 feet; thence S 10 feet to the point of beginning"
EAST = "thence due east 100 feet"


def in_feet():
    return Measures(lambda text: parse_angle(text, "azimuth"), FOOT)


def courses(text):
    """The azimuth and the feet of each leg, in one list."""
    return [number for leg in read_legs(text, in_feet()).legs for number in (leg.azimuth, leg.distance / FOOT)]


def remarks_on(text):
    measures = in_feet()
    read_legs(text, measures)
    return [(each.template.format(**each.values), each.is_warning) for each in measures.remarks]


@pytest.mark.parametrize(
    "text, numbers",
    [
        ("S 7 1/2 W 12 poles\nS 7½ W 12½ poles", [187.5, 198, 187.5, 206.25]),
        ("S 80 E 14 chains 25 links\nS 80 E 5 poles + 6 links", [100, 940.5, 100, 86.46]),
        ("N 1 E 10 feet, 6 inches\nN 1 E 10' 3\"", [1, 10.5, 1, 10.25]),
        ("N. 71°. W. 2 poles\n45°30' SE 100", [289, 33, 134.5, 100]),
        (
            "1. N 45 E 1\nL2 50 2\nthen 55 3\nrun 60 4\n(5) N 65 E 5 ft to a pin\n1. 6",
            [45, 1, 50, 2, 55, 3, 60, 4, 65, 5, 1, 6],
        ),
        ("N 45 E 120 to an iron pin\n134.5 80 # as before", [45, 120, 134.5, 80]),
        (
            "thence North forty-five degrees (45°) thirty minutes East one hundred and 50/100 (100.50) feet",
            [45.5, 100.5],
        ),
        ("thence south six east twenty-one and eighty one-hundredths feet", [174, 21.8]),
        ("thence south thirty four and half west two and a half chains", [214.5, 165]),
        ("thence ſouth ſixty weſt ſıx chains", [240, 396]),
        ("thence running North East ten chains to two oaks, then 30 feet due west", [45, 660, 270, 30]),
        ("N 10 E, passing a pin at 50 feet, in all 120 feet", [10, 120]),
        ("N 10 E, passing a pin at 50 feet, a distance of 120 feet to a stake", [10, 120]),
        ("N 10 E 120 feet, passing a pin at 50 feet, to a stake", [10, 120]),
        ("N 10 E 50 feet to a pin, continuing for a total distance of 120 feet to a stake", [10, 120]),
        ('thence N 45 E (N 44 E record) 100 feet (99 feet by deed) to a 1/2" rod', [45, 100]),
        ("thence north parallel with and 30 feet from the east line 200 feet", [0, 200]),
        ("thence along a 60 foot road S 1 E 5 feet to the north 20 feet of Lot 3", [179, 5]),
        ("thence with the line of No. 29 south 32 poles to a point 20 feet north of the road", [180, 528]),
        ("thence N 5 E 9 feet to a pin, from which an oak bears N 6 E 10 feet and a pine S 3 W 4 feet", [5, 9]),
        ("thence with the road N 8 W 10 feet and N 7 W 9 feet; S 1 E 5 feet to a pin", [352, 10, 353, 9, 179, 5]),
        ("thence the following two (2) courses:\n1) N 1 E 2 feet to a #5 rod,\n2) N 3 E\n4 feet", [1, 2, 3, 4]),
        ("Beginning at a pin, being N 5 E 30 feet from a corner, and runs west 2 poles to an elm", [270, 33]),
        ("thence S 1 E along the east line of NW 1/4 Sec 3 100 feet to the S 1/4 corner", [179, 100]),
        ("Commencing at X; thence by a road to the point of beginning; N 1 E 2 ft; S 1 W 2 ft", [1, 2, 181, 2]),
        ("thence N 1 E 2 feet to a point of tangent, N 3 E 4 feet to the end of an arc", [1, 2, 3, 4]),
        ("thence N 1 E 2 feet to a curve (a radial line bears S 1 W to its center)", [1, 2]),
        ("COM N 7 FT & E 2 FT FR W 1/4 COR.; N 15 FT; S 16 DEG 30' 0\" E .68 FT TO BEG.", [0, 15, 163.5, 0.68]),
    ],
)
def test_calls_are_read(text, numbers):
    assert courses(text) == pytest.approx(numbers)


@pytest.mark.parametrize(
    "way", ["along said R/W", "along land N/F Smith", "w/ a fence", "along Highway K-12 a distance of"]
)
def test_a_name_in_a_call_is_no_figure(way):
    assert courses(f"thence S 30 E {way} 125 feet to a pin") == pytest.approx([150, 125])


def test_the_words_after_a_call_are_its_remark():
    text = (
        "Beginning at a stake; thence N 12°30' E 210.50 feet, more or less, to an iron pin; "
        "thence S 70 E 90 feet to point 3."
    )
    assert [leg[3:] for leg in read_legs(text, in_feet()).legs] == [
        ("N 12°30' E", "210.50 feet", "more or less, to an iron pin"),
        ("S 70 E", "90 feet", "to point 3"),
    ]


@pytest.mark.parametrize(
    "text, azimuth, turn",
    [
        ("; along a curve to the right with a radius of 100 feet, an arc length of 157.08 feet", 135, 90),
        (", then along a curve to the left with a radius of 100 feet through a central angle of 90°", 45, -90),
        ("; thence along a 100 foot radius curve to the right, 471.24 feet to a pin", 225, 270),
        (
            " to the beginning of a curve concave southerly of radius 100 feet; thence along said curve 157.08 feet",
            135,
            90,
        ),
        ("; thence along a curve to the left, arc 157.08 feet, delta 90°00'00\"", 45, -90),
        ("; thence along a curve to the right, an arc of 157.08 feet, whose chord bears N 5 E 141.4217 feet", 5, 90),
        ("; along a curve to L (chord bears: N 28 deg W 141.42 ft, radius = 100 ft)", 332, -90),
        ("; thence on a curve to the left 157.08 feet to a pin, said curve having a radius of 100 feet", 45, -90),
        ("; thence N 5 E 141.42 feet R=-100 to a pin", 5, -90),
    ],
)
def test_curves(text, azimuth, turn):
    curve = read_legs(EAST + text, in_feet()).legs[1]
    found = curve.azimuth, curve.distance / FOOT, math.degrees(curve.turn)
    assert found == pytest.approx((azimuth, 100 * math.sqrt(2), turn), abs=0.005)


def test_a_curve_on_a_line_of_its_own_is_tangent_to_the_line_before():
    text = "90 100\nalong a curve to the right with a radius of 100 feet, an arc length of 157.08 feet"
    assert courses(text)[2:] == pytest.approx([135, 100 * math.sqrt(2)], abs=0.005)


def test_a_reverse_curve_is_tangent_to_the_curve_before_it():
    text = (
        f"{EAST}; thence along a curve to the right, radius 100 feet, 157.08 feet to a point of reverse curvature with "
        "a curve to the left having a radius of 50 feet; thence along said curve 78.54 feet"
    )
    assert courses(text)[4:] == pytest.approx([135, 50 * math.sqrt(2)], abs=0.005)


@pytest.mark.parametrize(
    "text, words, is_warning",
    [
        (
            "N 45 E 1,350 feet\nN 45 E 2,350 feet",
            "such as '1,350 feet', the comma was read as a mark of thousands",
            False,
        ),
        ("along a curve to the right, radius 100 feet, arc 150 feet, chord N 45 E 141.42 feet", "disagree", True),
        ("thence N 1 E 2 chains; thence N 1 E 5 to a pin", "name no unit", True),
        ("thence E 9 feet; thence N 9 feet; thence by the creek to the beginning", "was left out", True),
        (f"Commencing at a pin; thence N 5 E 50 feet to the initial point; {SQUARE}", "only from call 2 on", True),
    ],
)
def test_what_was_decided_is_said_once(text, words, is_warning):
    assert [(words in message, warns) for message, warns in remarks_on(text)] == [(True, is_warning)]


@pytest.mark.parametrize(
    "opening, count",
    [
        ("Beginning at a pin", 0),
        ("Commencing at a stake", 0),
        ("Commencing at a corner; thence northerly along the road; thence N 50 feet to the point of beginning", 2),
        ("Beginning at a corner; thence N 50 feet to a pin, being the true point of beginning", 1),
        ("Beginning at a corner; thence N 50 feet to the place of beginning of this tract", 1),
        ("Commencing at a corner; thence N 50 feet to the piont of begining", 1),
        ("Commencing at a corner; thence N 50 feet to the PIACE OF BEGGINNING", 1),
        ("Commencing at a corner; thence N 50 feet to the point-of-beginning", 1),
        ("Commencing at a corner; thence N 50 feet to the T.P.O.B.", 1),
        ("Commencing at the North 1/16 corner; thence N 50 feet for a point of beginning", 1),
    ],
)
def test_ties_are_no_sides(opening, count):
    found = read_legs(f"{opening}; {SQUARE}; with the right to use a path of 5 feet to the well.", in_feet())
    assert (len(found.ties), [leg.azimuth for leg in found.legs]) == (count, [90, 0, 270, 180])


@pytest.mark.parametrize(
    "text, message",
    [
        ("southeasterly 100", "'southeasterly' is no exact bearing"),
        ("N 45 E 1,350", "two ways"),
        ("NW 79,120.5", "two ways"),
        ("N 45 E 1,350 to a pin", "'1,350' cannot be read"),
        ("N 45 E 1,350 m to a pin", "'1,350 m' cannot be read"),
        ("N 45, 120 to a pin", "Line 1"),
        ("thence N 95 E 120 feet to a pin", "'N 95 E' cannot be read"),
        ("thence N 45°.5 E 120 feet to a pin", "cannot be read"),
        ("thence N 45 E 120 varas to a pin", "'120 varas' cannot be read"),
        ("thence N 45 E 39'chains to a pin", "cannot be read"),
        ("thence N 4S E 100 feet to a pin", "cannot be read"),
        ("thence N 45 E l00 feet to a pin", "cannot be read"),
        ("thence N 45 E along the road fourty five poles", "cannot be read"),
        ("thence N 45 E three thirty poles", "'three thirty poles' cannot be read"),
        ("thence N 45 E two chains and a half", "'a half' cannot be read"),
        ("thence N 45 E twenty (30) feet", "cannot be read"),
        ("thence East 10 degrees North 20 poles", "cannot be read"),
        ("thence North 26 degres 15 minutes West 20 poles", "cannot be read"),
        ("thence Nort East 20 poles", "'Nort' cannot be read"),
        ("thence N 5 E along the road sxi chains and five links", "'sxi chains' cannot be read"),
        ("thence N 5 E along the road one hundred amd five poles", "cannot be read"),
        ("NW 45; 120 to a pin", "Line 1"),
        (f"{EAST}; thense on a curve to the left, radius 9 ft, arc 5 ft; thence on a curve, arc 6 ft", "both '5 ft'"),
        (f"{EAST} to a curve to the left, radius 9 ft (center bears N 5 E); thence on the curve 5 ft", "of its chord"),
        ("thence North by East 20 poles", "both 'North' and 'East'"),
        ("thence northerly S 5 E 20 poles", "'northerly' contradicts"),
        ("thence north to a point 100 feet north of the road", "no distance"),
        ("thence from a point N 5 E 10 feet from the corner, S 3 W 100 feet to a pin", "'10 feet' may belong"),
        ("N 10 E, passing a pin at 50 feet and continuing 70 feet to a stake", "both '50 feet' and '70 feet'"),
        ("N 10 E, passing a pin at 50 feet, to the creek", "no distance"),
        ("thence N 70 E at 359 feet to a stake", "'359 feet' only places"),
        ("N 10 E 50 feet to a pin, and on 70 feet to a stake", "'70 feet' may belong"),
        (f"{EAST} to a pin, an oak N 5 E 10 feet; {EAST}", "Call 1 .* 'N 5 E 10 feet' may belong"),
        (f"{EAST} to a pin, being Smith's corner, S 45 E 100 feet; {EAST}", "'S 45 E 100 feet' may belong"),
        (f"{EAST} to a pin; along the creek to a stone; S 45 E 100 feet to a pin", "Call 2 .* 'to a stone' may belong"),
        (f"{EAST} to a pin, and down the creek to a stone; {EAST}", "'down the creek to a stone' may belong"),
        (f"{EAST}; Sovth 45 East 100 feet to a pin", "cannot be read"),
        (f"Beginning at a pin and running along the road 50 feet to a stone; {EAST}", "The start of the deed"),
        (f"Beginning at a pin\n45 100\n{EAST}", "Line 2 .* needs its letters"),
        (f"{SQUARE}. Except: beginning at a pin; {SQUARE}", "Call 5 .* another parcel"),
        (f"Commencing at a pin; {SQUARE}; {SQUARE}", "Call 5 .* another parcel"),
        ("along a curve to the right, radius 100 feet, arc 50 feet", "needs the bearing of its chord"),
        (f"{EAST}; thence along a non-tangent curve to the right, radius 9 feet, arc 5 feet", "bearing of its chord"),
        (f"{EAST} to a point on a curve to the left of radius 9 feet; thence along the curve 5 feet", "of its chord"),
        (f"{EAST}; thence along a curve, radius 100 feet, arc 50 feet", "left or to the right"),
        (f"{EAST}; thence along a curve to the left 50 feet", "needs two of"),
        (f"{EAST}; thence along a curve to the left, radius 100 feet, arc 50 feet, delta 90°", "disagree"),
        (f"{EAST} along a curve to the right with a radius of 200 feet", "bearing of the curve's chord"),
        (f"{EAST} to a pin and a curve to the left, radius 9 feet, arc 5 feet; {EAST}", "no call of its own"),
        (f"{EAST} to a pin and on a curve to the left, radius 9 feet, 5 feet to an oak", "'5 feet' may belong"),
    ],
)
def test_what_has_no_certain_meaning_stops_and_is_quoted(text, message):
    with pytest.raises(InputError, match=message):
        read_legs(text, in_feet())


ONES = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen"
)
TENS = "- - twenty thirty forty fifty sixty seventy eighty ninety"


def spelled(number):
    if number >= 100:
        return f"{spelled(number // 100)} hundred" + (f" and {spelled(number % 100)}" if number % 100 else "")
    if number >= 20:
        return TENS.split()[number // 10] + (f"-{spelled(number % 10)}" if number % 10 else "")
    return ONES.split()[number]


def written_bearing(rng):
    start, towards = rng.choice(["North", "South"]), rng.choice(["East", "West"])
    n, e, d, m, s = start[0], towards[0], rng.randrange(90), rng.randrange(60), rng.randrange(60)
    exact = d + m / 60 + s / 3600
    text, angle = rng.choice(
        [
            (f"{n} {d}°{m:02}'{s:02}\" {e}", exact),
            (f"{n}{d}º{m:02}\u2019{s:02}\u201d{e}", exact),
            (f"{n} {d}-{m:02}-{s:02} {e}", exact),
            (f"{start} {d} degrees, {m} minutes and {s} seconds {towards}", exact),
            (f"{n}. {d} deg. {m} min. {e}.", d + m / 60),
            (f"{start} {spelled(d)} degrees {spelled(m)} minutes {towards}", d + m / 60),
            (f"{d}°{m:02}' {n}{e}", d + m / 60),
            (f"{n} {d} 3/4 {e}", d + 0.75),
            (f"{n} {d}½° {e}", d + 0.5),
            (f"{n} {d}.25 {e}", d + 0.25),
            (f"{start}{towards.lower()}", 45),
            (f"due {start}", 0),
        ]
    )
    return text, {"NE": angle, "SE": 180 - angle, "SW": 180 + angle, "NW": 360 - angle}[n + e] % 360


def written_distance(rng):
    whole, part = rng.randrange(2, 3000), rng.randrange(1, 12)
    return rng.choice(
        [
            (f"{whole:,}.{part:02} feet", whole + part / 100),
            (f"{whole}.{part:02}'", whole + part / 100),
            (f"{whole} ft. {part} inches", whole + part / 12),
            (f"{whole} chains and {part} links", whole * 66 + part * 0.66),
            (f"{whole} 1/4 rods", (whole + 0.25) * 16.5),
            (f"{spelled(whole)} poles", whole * 16.5),
            (f"{spelled(whole)} ({whole}) perches", whole * 16.5),
            (f"{spelled(whole)} and {spelled(part)} one-hundredths feet", whole + part / 100),
            (f"{whole} metres", whole / FOOT),
        ]
    )


BETWEEN = [" ", ", ", ", a distance of ", " along the north line of Lot 7, ", " with W. E. Smith's line "]
MONUMENTS = [
    " to a 1/2 inch iron rod",
    ", more or less, to two white oaks",
    " to a point 20 feet south of the North Road",
    " to the S.W. corner of a 7 acre tract (Book 12, Page 80)",
    " to a stone, from which an elm bears N 5 E 10 links",
]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(
    "opening, joint", [("", "\n"), ("Beginning at a pin; thence ", "; thence "), ("Thence ", "; ")]
)
def test_legs_in_every_notation_are_read_back(seed, opening, joint):
    rng = random.Random(seed)
    legs = [(written_bearing(rng), written_distance(rng)) for _ in range(60)]
    calls = [bearing + rng.choice(BETWEEN) + distance + rng.choice(MONUMENTS) for (bearing, _), (distance, _) in legs]
    text = rng.choice([str, str.upper, str.lower])(opening + joint.join(calls))
    if opening:
        text = "".join(rng.choice("     \n") if each == " " else each for each in text)
    assert courses(text) == pytest.approx([number for leg in legs for _, number in leg])


WORDS = (
    "thence N E south 45 0 1/2 1/0 feet links to a pin , ; ( ) curve radius arc chord delta left of the point of "
    "beginning commencing and one hundred half from at ° ' along total bears northerly concave R="
)


def test_any_words_are_read_or_refused():
    rng = random.Random(1)
    words = [*WORDS.split(), "\n"]
    outcomes = set()
    for _ in range(3000):
        text = rng.choice(["", EAST]) + " " + " ".join(rng.choices(words, k=rng.randrange(14)))
        try:
            outcomes.add(all(map(math.isfinite, courses(text))))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
