import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain import Links, Samples
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain.links import clearances
from geodesy_toolbox.geodesy_plugin.calc.algorithms.terrain.sight import Sights, curvature, horizons
from support.reference import geographiclib, reference_columns, reference_rows


def milliradians(degrees):
    return 1000 * np.radians(degrees)


def test_the_horizon_angles_of_itu_p452():
    cases = reference_rows("itu_p452_horizons.csv")
    profile, km, height = reference_columns("itu_p452_profiles.csv", "profile", "distance_km", "height_m")
    given = {name: np.array([case[name] for case in cases]) for name in cases[0]}
    ray = np.array([given["profile"].tolist().index(name) for name in profile])
    length = np.array([1000 * km[ray == each].max() for each in range(len(cases))])
    bending = 1 / (1000 * given["effective_radius_km"])
    links = Links(length, given["tx_height_m"], given["rx_height_m"], bending, length * np.nan)
    whole = Samples.dry(ray, 1000 * km, height)
    ground = [whole[1::2], whole[::2]]
    found = clearances(ground, links)

    # Where the ends see each other, the recommendation gives the angle to the other antenna.
    assert len(cases) == 7
    assert milliradians(np.maximum(found.horizon, links.tilt)) == pytest.approx(given["tx_horizon_mrad"], abs=1e-3)
    back = np.maximum(found.back_horizon, links.back_tilt)
    assert milliradians(back) == pytest.approx(given["rx_horizon_mrad"], abs=1e-3)
    hidden = given["path"] == "Trans-Horizon"
    assert (found.clearance < 0).tolist() == hidden.tolist()

    seen = horizons(ground, Sights(links.start_height, np.zeros(7), bending))[hidden]
    assert milliradians(seen.elevation) == pytest.approx(given["tx_horizon_mrad"][hidden], abs=1e-3)
    assert seen.distance == pytest.approx(1000 * given["tx_horizon_km"][hidden], abs=1e-3)


@pytest.mark.parametrize("lat, azimuth", [(0, 0), (0, 90), (47, 30), (-70, 250)])
def test_the_curvature_is_the_drop_below_the_tangent_plane(lat, azimuth):
    there = geographiclib("GeodSolve", [(lat, 0, azimuth, 2000)])[:2, 0]
    drop = -geographiclib("CartConvert", [(*there, 0)], "-l", str(lat), "0", "0")[2, 0]
    assert curvature(WGS84, np.array(lat), np.array(azimuth)) * 2000**2 / 2 == pytest.approx(drop, rel=1e-5)
