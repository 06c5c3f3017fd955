"""The promise of MAX_DEVIATION, judged with pyproj alone: the nearest search shares code with the buffer."""

import numpy as np
import pytest

from support import brute_force
from support.buffers import around, as_wkb, buffers_of, contains, in_degrees, on_map, outline_of, random_wkt, rings_of

# A centre, the size of the feature, the distance, and a map that shows it whole.
SCENES = {
    "a garden": ((7, 47), 30, 4, "EPSG:32632"),
    "a province": ((20, 62), 600e3, 20e3, "EPSG:3035"),
    "the antimeridian": ((180, -17), 300e3, 40e3, "EPSG:3832"),
    "the North Pole": ((0, 90), 800e3, 100e3, "EPSG:3413"),
    "a continent": ((20, 10), 2500e3, 400e3, "EPSG:4326"),
}


def beyond_the_buffer(places, wkt, kind, distance):
    """How far each place is outside the true buffer, and negative inside it."""
    origins, parts = [[np.array([place])] for place in places], rings_of(as_wkb(wkt))
    to_edge = brute_force.distances(origins, [parts], to_boundary=True)[:, 0]
    if kind != "polygon":
        return to_edge - distance
    in_shell, in_hole = (brute_force.distances(origins, [[ring]])[:, 0] == 0 for ring in parts)
    return np.where(in_shell & ~in_hole, -to_edge, to_edge) - distance


@pytest.mark.parametrize("scene", SCENES)
@pytest.mark.parametrize(("kind", "sign"), [("points", 1), ("line", 1), ("polygon", 1), ("polygon", -1)])
def test_the_outline_is_at_the_distance_and_holds_what_is_nearer(kind, sign, scene):
    (centre, size, distance, crs), rng = SCENES[scene], np.random.default_rng(22)
    wkt, deviation = random_wkt(rng, kind, centre, size, 8), distance / 1000
    (buffer,) = buffers_of([wkt], sign * distance, crs=crs)

    outline = in_degrees(rng.permutation(outline_of(buffer))[:40], crs)
    assert np.abs(beyond_the_buffer(outline, wkt, kind, sign * distance)).max() <= deviation

    trials = np.array(around(centre, rng.uniform(0, 360, 60), rng.uniform(0, size + 2 * distance, 60)))
    beyond = beyond_the_buffer(trials, wkt, kind, sign * distance)
    decided = np.abs(beyond) > deviation
    inside = contains(buffer, on_map(trials[decided], crs))
    assert inside == (beyond[decided] < 0).tolist()
    assert set(inside) == {False, True}
