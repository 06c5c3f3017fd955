"""Fixes against exact observations, simulations and a general optimiser."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84, Geodesic
from geodesy_toolbox.geodesy_plugin.calc.algorithms.fixes import ESTIMATORS, ObservationModel, Observations, best_fixes
from support.fixes import Survey
from support.reference import GEOD, metres_between, random_places

UNKNOWN = (np.nan, np.nan)
POLAR_AND_FAR = np.array([(179.9, -20), (-180, 65), (0, 0), (40, 89.5), (-120, 89.99), (10, -88), (77, -89.9)]).T


def solve(survey, kinds, errors=UNKNOWN, estimator=0, *, is_resection=False):
    """`kinds` holds a for the azimuths, r for the ranges, or both. `errors` are in degrees and metres."""
    group = np.indices(survey.lon.shape)[0].ravel()
    values = np.column_stack([survey.azimuth.ravel() % 360, survey.range.ravel()])
    values[:, ["a" not in kinds, "r" not in kinds]] = np.nan
    stations = group, survey.lon.ravel(), survey.lat.ravel()
    observations, _ = Observations.from_stations(*stations, values, np.array(errors, dtype=float), values[:, 0])
    return best_fixes(ObservationModel(Geodesic(WGS84), is_resection), observations, ESTIMATORS[estimator], 0.95)


def landmarks(seed, lon, lat, count, reach):
    return Survey.random(np.random.default_rng(seed), lon, lat, count, reach).seen_from(lon, lat)


def misses(fixes, lon, lat):
    """How far each solution is from its group's target."""
    group = fixes.solutions.group
    return metres_between(fixes.ellipses.lon, fixes.ellipses.lat, np.take(lon, group), np.take(lat, group))


def assert_one_exact_fix_each(fixes, lon, lat):
    assert fixes.solutions.group.tolist() == list(range(len(lon)))
    assert misses(fixes, lon, lat).max() < 1e-3


def share_inside(fixes, lon, lat):
    """Of the groups, whose target is in one of their ellipses."""
    group, ellipses = fixes.solutions.group, fixes.ellipses
    azimuth, _, distance = GEOD.inv(ellipses.lon, ellipses.lat, lon[group], lat[group])
    turn = np.radians(azimuth - ellipses.azimuth)
    radius = distance * np.hypot(np.cos(turn) / ellipses.semi_major, np.sin(turn) / ellipses.semi_minor)
    return len(set(group[radius <= 1])) / len(lon)


@pytest.mark.parametrize("estimator", [0, 1, 2])
@pytest.mark.parametrize("kinds", ["a", "r", "ar"])
@pytest.mark.parametrize("reach", [20, 2e6, 9e6])
def test_exact_observations_recover_their_target(kinds, estimator, reach):
    rng = np.random.default_rng(1)
    awkward = [(180, 0), (-179.99999, 65), (179.5, -40), (0, 90), (77, -90), (-120, 89.9999), (0, 0)]
    lon, lat = np.concatenate([np.transpose(awkward), random_places(rng, 20)], axis=1)
    survey = Survey.around(lon, lat, rng.uniform(0, 40, (len(lon), 4)) + np.array([0, 50, 100, 200]), reach)
    assert_one_exact_fix_each(solve(survey, kinds, (0.01, 0.1) if kinds == "ar" else UNKNOWN, estimator), lon, lat)


@pytest.mark.parametrize("kinds", ["a", "r"])
def test_andrews_drops_a_wild_observation_among_very_precise_ones_from_afar(kinds):
    rng = np.random.default_rng(8)
    lon, lat = random_places(rng, 20)
    survey = Survey.random(rng, lon, lat, 5, 4e6)
    survey.azimuth[:, 0] += 10
    survey.range[:, 0] += 1e5
    assert_one_exact_fix_each(solve(survey, kinds, (1e-6, 0.01), estimator=2), lon, lat)


@pytest.mark.parametrize("kinds", ["a", "r"])
def test_stations_close_together_find_a_target_2000_km_away(kinds):
    rng = np.random.default_rng(2)
    lon, lat = random_places(rng, 50)
    survey = Survey.around(lon, lat, rng.uniform(0, 360, (50, 1)) + np.array([0, 0.1, 0.2]), [2e6, 2.004e6, 2.001e6])
    assert_one_exact_fix_each(solve(survey, kinds), lon, lat)


@pytest.mark.parametrize(
    "kinds, stations, given, estimator",
    [
        *((kinds, 4, True, 0) for kinds in ("a", "r", "ar")),
        *((kinds, stations, False, 0) for kinds, stations in (("a", 3), ("a", 4), ("a", 10), ("r", 3), ("r", 4))),
        *(("a", 6, given, estimator) for given in (True, False) for estimator in (1, 2)),
    ],
)
def test_the_ellipse_holds_the_target_as_often_as_it_says(kinds, stations, given, estimator):
    rng = np.random.default_rng(3)
    lon, lat = random_places(rng, 1500)
    survey = Survey.random(rng, lon, lat, stations, 2e6 if stations == 4 else 2e4).with_noise(rng, 2, 50)
    fixes = solve(survey, kinds, (2, 50) if given else UNKNOWN, estimator)
    assert not fixes.failure.any()
    assert 0.93 <= share_inside(fixes, lon, lat) <= 0.97


@pytest.mark.parametrize("kinds", ["a", "r", "ar"])
def test_no_place_fits_better_than_the_fix(kinds):
    optimize = pytest.importorskip("scipy.optimize")
    rng = np.random.default_rng(4)
    lon, lat = random_places(rng, 10)
    survey = Survey.random(rng, lon, lat, 5, 2e6).with_noise(rng, 5, 1e5)
    fixes = solve(survey, kinds, (5, 1e5) if kinds == "ar" else UNKNOWN)

    def misfits(place, group):
        azimuth, _, distance = GEOD.inv(survey.lon[group], survey.lat[group], *np.repeat(place[:, None], 5, axis=1))
        turn, gap = (survey.azimuth[group] - azimuth + 180) % 360 - 180, survey.range[group] - distance
        return {"a": np.sin(np.radians(turn) / 2), "r": gap, "ar": np.concatenate([turn / 5, gap / 1e5])}[kinds]

    best = [
        optimize.least_squares(misfits, each, "3-point", args=(group,), ftol=1e-15, gtol=1e-15).x
        for group, each in enumerate(zip(lon, lat))
    ]
    assert len(fixes.solutions) == len(best)
    assert (misses(fixes, *np.transpose(best)) / fixes.ellipses.semi_major).max() < 1e-4


@pytest.mark.parametrize("reach", [200, 2e6])
@pytest.mark.parametrize("count, kinds, estimator", [(3, "a", 0), (4, "a", 2), (1, "ar", 0), (3, "ar", 1)])
def test_exact_resections_recover_their_place(count, kinds, estimator, reach):
    places = np.column_stack([POLAR_AND_FAR, random_places(np.random.default_rng(1), 15)])
    fixes = solve(landmarks(2, *places, count, reach), kinds, (0.1, 10), estimator, is_resection=True)
    if count > 1:  # Near a pole, one bearing and its range can fit two places.
        assert len(fixes.solutions) == places.shape[1]
    assert set(fixes.solutions.group[misses(fixes, *places) < 1e-3]) == set(range(places.shape[1]))


@pytest.mark.parametrize("count, kinds, groups", [(2, "a", 400), (1, "ar", 60)])
def test_two_distant_observations_give_the_true_place_among_those_that_fit(count, kinds, groups):
    places = np.array(random_places(np.random.default_rng(8), groups))
    fixes = solve(landmarks(9, *places, count, 6e6), kinds, (0.1, 10), is_resection=True)
    assert set(fixes.solutions.group[misses(fixes, *places) < 1e-3]) == set(range(groups))


@pytest.mark.parametrize(
    "lon, lat, reach, error, given",
    [(180, -50, 2e6, 1, True), (7, 47, 5e3, 2, False), (40, -85, 2e6, 0.2, False)],
)
def test_the_ellipse_of_a_resection_holds_the_place_as_often_as_it_says(lon, lat, reach, error, given):
    lon, lat = np.full(1500, float(lon)), np.full(1500, float(lat))
    survey = landmarks(4, lon, lat, 4, reach).with_noise(np.random.default_rng(5), error, 0)
    fixes = solve(survey, "a", (error, np.nan) if given else UNKNOWN, is_resection=True)
    assert 0.93 < share_inside(fixes, lon, lat) < 0.97
    assert fixes.bias.degrees is None


def test_no_place_fits_better_than_the_resection():
    optimize = pytest.importorskip("scipy.optimize")
    survey = landmarks(6, [30], [80], 5, 2e6).with_noise(np.random.default_rng(7), 2, 0)

    def chords(place):
        return 2 * np.sin(np.radians(survey.azimuth - survey.seen_from(*place).azimuth).ravel() / 2)

    best = optimize.least_squares(chords, [30, 80], xtol=1e-14, ftol=1e-14).x
    fixes = solve(survey, "a", is_resection=True)
    assert misses(fixes, best[:1], best[1:]) < fixes.ellipses.semi_minor / 1000
