"""MGRS, UTM and Maidenhead, as they are typed."""

import pytest

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.geodesy_plugin.notation.places import parse_place


def remarks_on(text):
    return " ".join(remark.template.format(**remark.values) for remark in parse_place(text).remarks)


# From GeographicLib's GeoConvert -p 5.
@pytest.mark.parametrize(
    "texts, lat, lon",
    [
        (["18TWL8040007900", "18T WL 80400 07900", " 18 t wl 8040007900"], 40.7181046966, -74.0480575409),
        (["18TWL"], 41.0997397086, -74.4045835076),
        (["4QFJ16", "04Q FJ 1 6"], 21.3835221876, -157.8906659483),
        (["32VKM9700", "32V KM 97 00"], 59.4939076506, 5.4228651663),
        (["01GBP6000040000"], -42.0554133152, -179.9003165372),
        (["ZGC2000", "Z GC 20 00"], 84.1239369158, 40.0920756908),
        (["ATN1234567890"], -85.5674199055, -82.0743134383),
        (
            [
                "32U 691000 5334000",
                "32N 691000 5334000",
                "32 north 691000 5334000",
                "UTM 32 u 0691000mE 5334000mN",
                "Zone 32U, E 691000,0, N 5334000,0",
                "691000 5334000 32U",
            ],
            48.1305704162,
            11.5670528741,
        ),
        (["56H 334000 6252000", "56S 334000 6252000", "56 south 334000 6252000"], -33.8592617045, 151.2055146869),
        (["18 north 323000 4307000"], 38.8940576300, -77.0409420573),
        (["19F 545000 3926000", "19 South 545000 3926000"], -54.8111371341, -68.2998082999),
    ],
)
def test_mgrs_and_utm(texts, lat, lon):
    for text in texts:
        assert parse_place(text)[:3] == pytest.approx((lon, lat, False), abs=1e-9)


@pytest.mark.parametrize(
    "text, lon, lat",
    [
        ("JN58", 11, 48.5),
        ("JN58td", 11 + 37.5 / 60, 48 + 8.75 / 60),
        ("jn58TD25", 11 + 36.25 / 60, 48 + 8.875 / 60),
        ("AA00aa", -180 + 2.5 / 60, -90 + 1.25 / 60),
        ("RR99xx", 180 - 2.5 / 60, 90 - 1.25 / 60),
    ],
)
def test_maidenhead(text, lon, lat):
    assert parse_place(text)[:3] == pytest.approx((lon, lat, False), abs=1e-12)


@pytest.mark.parametrize(
    "text, remark",
    [
        ("18TWL804079", "square of 100 m by 100 m"),
        ("JJ00aa", "about 9266 m by 4633 m"),  # 5' and 2.5' of a great circle
        ("56S 334000 6252000", "southern hemisphere"),
    ],
)
def test_the_remark_gives_the_size_or_the_hemisphere(text, remark):
    assert remark in remarks_on(text)


@pytest.mark.parametrize(
    "text, fault",
    [
        ("18TWL804000790", "same number of digits"),
        ("18T WL 8040 079000", "same number of digits"),
        ("61TWL8040007900", "zones run from 1 to 60"),
        ("00TWL8040007900", "zones run from 1 to 60"),
        ("18IWL8040007900", "from C to X"),
        ("18ZAH8040007900", "from C to X"),
        ("18TAL8040007900", "one of STUVWXYZ"),
        ("18TWO8040007900", "then one of ABCDEFGHJKLMNPQRSTUV"),
        ("18SWL8040007900", "WL does not lie in the band S"),
        ("ZKH1234", "one of ABCFGHJ"),
        ("61U 691000 5334000", "zones run from 1 to 60"),
        ("32 691000 5334000", "needs a band"),
        ("32O 691000 5334000", "needs a band"),
        ("32U 5334000 691000", "easting comes first"),
        ("32U 691000 533400", "does not lie in the band U"),
        ("32N 691000 53340000", "beyond the grid"),
        ("18S 323000 4307000", "'18 north 323000 4307000' for the band, or '18 south 323000 4307000'"),
        ("JS58td", "JS must be from A to R"),
        ("JN58tz", "TZ must be from A to X"),
        ("JN58t", "whole pairs"),
    ],
)
def test_a_malformed_reference_is_told_its_fault(text, fault):
    with pytest.raises(InputError, match=fault):
        parse_place(text)
