"""Whether two answers are the same, by nothing of the plugin."""

from functools import cache

import numpy as np
from qgis.core import NULL, QgsGeometry

from ..reference import degrees_between
from ..tools import RasterResult

_ANGLES = ("azimuth", "_az", "angle", "turn", "skew", "bearing")


@cache
def answer_of(subject, scene):
    """A run that several laws compare with."""
    return subject.run(scene)


def differences(one, other, region, ignored=(), may_repeat=False):
    """In words, what each of two results has and the other lacks. The order of rows is free."""
    if isinstance(one, RasterResult):
        wrong = np.argwhere(~np.isclose(one.values, other.values, rtol=1e-6, atol=1e-3, equal_nan=True))
        return [f"cell {at}: {one.values[at]} and {other.values[at]}" for at in map(tuple, wrong[:3].tolist())]
    found = [] if may_repeat or len(one) == len(other) else [f"{len(one)} rows and {len(other)}"]
    rows = [_rows(result, region, ignored) for result in (one, other)]
    matched = [set(), set()]
    for side, title in enumerate(("only before", "only after")):
        for at, row in enumerate(rows[side]):
            if at in matched[side]:
                continue
            twins = (twin for twin, each in enumerate(rows[1 - side]) if _same_row(row, each, region))
            if (twin := next(twins, None)) is None:
                found.append(f"{title}: {str(row)[:700]}")
            matched[1 - side].add(twin)
    return found


def same_value(name, one, other, region):
    """Lengths agree to 1 mm, places to 1 cm and angles to 0.001°. Geometries must be flattened."""
    if isinstance(one, QgsGeometry):
        return one.asWkb() == other.asWkb() or (covers(one, other, region) and covers(other, one, region))
    if not (isinstance(one, float) and isinstance(other, float)):
        return one == other
    if name.endswith(("lon", "lat")):
        return degrees_between(one, other) < 1e-7
    if name.endswith(_ANGLES):
        return degrees_between(one, other) < 1e-3
    return abs(one - other) <= 1e-3 + 1e-8 * abs(one)


def covers(one, other, region):
    """Whether a flattened geometry covers another, but for slivers as wide as two drawings of a buffer may differ."""
    if other.isEmpty():
        return True
    margin = 2e-3 * region.distance if other.constGet().dimension() else 0.01
    outside = _mended(other)
    if not one.isEmpty():
        outside = outside.difference(_mended(one).buffer(margin, 4))
    assert not outside.lastError()
    return outside.isEmpty() or (outside.area() > 0 and outside.buffer(-margin, 1).isEmpty())


def _mended(shape):
    """The union of the parts, each of which may have been closed along the edge of a map."""
    if shape.constGet().dimension() < 2:
        return shape
    pieces = [piece for part in shape.asGeometryCollection() for piece in part.makeValid().asGeometryCollection()]
    return QgsGeometry.unaryUnion([piece for piece in pieces if piece.area() > 0])


def _rows(result, region, ignored):
    crs = result.layer.crs().authid()
    rows = []
    for feature in result.features:
        row = {name: None if feature[name] == NULL else feature[name] for name in result.names if name not in ignored}
        rows.append(row if "geometry" in ignored else {**row, "geometry": region.flattened(feature.geometry(), crs)})
    return rows


def _same_row(one, other, region):
    return all(same_value(name, value, other[name], region) for name, value in one.items())
