"""A seeded town in a national grid or another CRS, as GeoPackages. It grows outwards, so its density stays the same."""

import numpy as np
from osgeo import ogr

from . import data

GRID = 25832
_CENTRE = 560_000 + 5_930_000j
_PLOT = 45  # metres of side for each address or building
_BLOCK = 110  # and for each street
_OUTLINES = (
    [0, 1, 1 + 1j, 1j],
    [0, 1, 1 + 0.5j, 0.6 + 0.5j, 0.6 + 1j, 1j],
    [0, 1, 1 + 1j, 0.7 + 1j, 0.7 + 0.4j, 0.3 + 0.4j, 0.3 + 1j, 1j],
    [0, 0.4, 0.4 - 0.1j, 0.6 - 0.1j, 0.6, 1, 1 + 0.7j, 0.8 + 0.7j, 0.8 + 1j, 0.2 + 1j, 0.2 + 0.8j, 0.8j],
)


def addresses(folder, count, code=GRID):
    """Points."""

    def wkts(rng):
        return (f"POINT ({_text([place])})" for place in _places(rng, count, _PLOT))

    return _layer(folder / f"addresses_{count}.gpkg", ogr.wkbPoint, wkts, code)


def buildings(folder, count, code=GRID):
    """Polygons of 4 to 12 corners and 8 to 30 m, three quarters of them concave."""

    def wkts(rng):
        for place in _places(rng, count, _PLOT):
            outline = np.array(_OUTLINES[rng.integers(len(_OUTLINES))], dtype=complex)
            sized = outline.real * rng.uniform(8, 30) + 1j * outline.imag * rng.uniform(8, 20)
            corners = place + sized * np.exp(2j * np.pi * rng.random())
            yield f"POLYGON (({_text([*corners, corners[0]])}))"

    return _layer(folder / f"buildings_{count}.gpkg", ogr.wkbPolygon, wkts, code)


def streets(folder, count, code=GRID):
    """Winding lines of 2 to 12 vertices, about 220 m long."""

    def wkts(rng):
        for place in _places(rng, count, _BLOCK):
            legs = rng.integers(1, 12)
            heading = 2 * np.pi * rng.random() + np.cumsum(rng.normal(0, 0.3, legs))
            steps = rng.uniform(10, 65, legs) * np.exp(1j * heading)
            yield f"LINESTRING ({_text(place + np.cumsum([0, *steps]))})"

    return _layer(folder / f"streets_{count}.gpkg", ogr.wkbLineString, wkts, code)


def standing_receiver(folder, fixes, code=GRID):
    """One line through fixes that scatter by 3 m around one place."""

    def wkts(rng):
        yield f"LINESTRING ({_text(_CENTRE + rng.normal(0, 3, (fixes, 2)) @ [1, 1j])})"

    return _layer(folder / f"standing_{fixes}.gpkg", ogr.wkbLineString, wkts, code)


def _places(rng, count, spacing):
    """One place in each square of a grid, row by row."""
    side = int(np.ceil(np.sqrt(count)))
    row, column = np.divmod(np.arange(count), side)
    return _CENTRE + spacing * (column - side / 2 + 1j * (row - side / 2) + rng.uniform(0, 0.7, (count, 2)) @ [1, 1j])


def _layer(path, kind, wkts, code):
    if not path.exists():
        data.write(path, kind, wkts(np.random.default_rng(kind)), GRID)
    return path if code == GRID else data.projected(path, code)


def _text(places):
    return ", ".join(f"{place.real:.3f} {place.imag:.3f}" for place in places)
