"""geodesy:bestfix with bearings that were taken at the unknown place."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.fixes import Survey
from support.reference import GEOD, metres_between
from support.tools import points, run, transformed

RESECTION = {"BEARINGS_FROM": 1}
AWKWARD = np.array([(179.9, -20), (-180, 65), (0, 0), (40, 89.5), (-120, 89.99), (10, -88), (77, -89.9)]).T


def landmarks(seed, lon, lat, count, reach):
    return Survey.random(np.random.default_rng(seed), lon, lat, count, reach).seen_from(lon, lat)


def miss(result, lon, lat):
    return metres_between(result["fix_lon"], result["fix_lat"], lon, lat)


def test_two_landmarks_are_enough_but_near_a_pole_may_fit_two_places():
    result = landmarks(3, *AWKWARD, 2, 2e6).fix("a", **RESECTION)
    group = np.array(result["group_id"])
    assert set(group[miss(result, *AWKWARD[:, group]) < 1e-3]) == set(range(AWKWARD.shape[1]))
    assert "more than one place fits equally well, and each has a row (id: 3)" in result.warnings


def test_bearings_cannot_simply_be_turned_round():
    survey = Survey.around(7, 60, [[40, 100, 170]], 2e5).seen_from(7, 60)
    turned = survey._replace(azimuth=(survey.azimuth + 180) % 360).fix("a")
    assert miss(survey.fix("a", **RESECTION), 7, 60) < 1e-3 < 1000 < miss(turned, 7, 60)


@pytest.mark.parametrize(
    "crs, place, how",
    [
        ("EPSG:4326", (-147, 62), {"NORTH": 2, "DATE": "1995-07-01"}),
        ("EPSG:4326", (-147, 62), {"NORTH": 2, "DECLINATION": 20}),
        ("EPSG:32632", (11, 70), {"NORTH": 1}),
        ("EPSG:32661", (40, 89.9), {"NORTH": 1}),
    ],
)
@pytest.mark.parametrize("count", [2, 3])
def test_north_is_that_of_the_unknown_place(crs, place, how, count):
    survey = Survey.around(*place, [[20, 100, 230][:count]], 8e5)
    marks = transformed(zip(survey.lon[0], survey.lat[0]), "EPSG:4326", crs)
    here = points(transformed([place], "EPSG:4326", crs), crs)
    read = run("distancematrix", INPUT=here, TARGET=points(marks, crs), **how)["azimuth"]
    result = run("bestfix", INPUT=points(marks, crs, a=read), AZIMUTH_FIELD="a", **how, **RESECTION)
    assert miss(result, *place) < 1e-3


def test_a_landmark_needs_no_north_but_the_place_does():
    how = {"NORTH": 2, "DATE": "2026-07-01", "AZIMUTH_FIELD": "a", **RESECTION}
    marks = [(140, 86), (20, 70), (-20, 70)]
    read = run("distancematrix", INPUT=points([(0, 75)]), TARGET=points(marks), NORTH=2, DATE="2026-07-01")["azimuth"]
    result = run("bestfix", INPUT=points(marks, a=read), **how)
    assert (result["count"], result.warnings) == ([3], "")
    ranges = metres_between(*np.transpose(marks), 150, 85.5)
    lost = run(
        "bestfix",
        INPUT=points(marks, a=[10.0, None, None], r=ranges),
        RANGE_FIELD="r",
        AZIMUTH_ERROR=90,
        RANGE_ERROR=1,
        **how,
    )
    assert "bearings taken there cannot be trusted" in lost.warnings


@pytest.mark.parametrize("outwards", [[20, 80], [20, 80, 130], [0, 120, 240], [10, 100, 200, 290]])
def test_the_message_says_that_reversed_bearings_would_fit(outwards):
    from_stations = Survey.around(7, 47, [outwards], 3000)
    for survey, mistaken in ((from_stations.seen_from(7, 47), 0), (from_stations, 1)):
        with pytest.raises(
            QgsProcessingException, match=rf"reversed they would fit.*BEARINGS_FROM\) to {1 - mistaken}"
        ):
            survey.fix("a", BEARINGS_FROM=mistaken)


def test_ranges_do_not_hide_that_bearings_are_reversed():
    survey = Survey.around(7, 47, [[20, 80, 200]], 3000).seen_from(7, 47)
    result = survey.fix("ar", AZIMUTH_ERROR=2, RANGE_ERROR=10)
    assert "the bearings fit badly, but reversed they would fit" in result.warnings


def test_bearings_that_fit_neither_way_get_no_such_advice():
    with pytest.raises(QgsProcessingException) as error:
        run("bestfix", INPUT=points([(7, 47), (7.01, 47)], a=[45, 170]), AZIMUTH_FIELD="a")
    assert "behind" in str(error.value)
    assert "reversed" not in str(error.value)


def test_landmarks_in_line_are_parallel():
    marks = [GEOD.fwd(7, 47, 30, distance)[:2] for distance in (1000, 3000)]
    with pytest.raises(QgsProcessingException, match="parallel"):
        run("bestfix", INPUT=points(marks, a=[30, 30]), AZIMUTH_FIELD="a", **RESECTION)
