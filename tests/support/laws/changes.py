"""Other ways to write the same input. Each takes a scene, and gives two that must have the same answer."""

from dataclasses import replace
from itertools import combinations

from qgis.core import QgsGeometry

from .scenes import Row, reprojected


def other_crs(scene):
    crs = scene.region.other_crs
    rows = [Row(number, reprojected(shape, scene.crs, crs)) for number, shape in scene.rows]
    return scene, replace(scene, crs=crs, rows=rows)


def multipart_type(scene):
    return scene, _reshaped(scene, lambda shape: _collected([shape]))


def row_order(scene):
    return scene, scene.changed(lambda rows: rows[1::2] + rows[-2::-2])


def repeated_rows(scene):
    """A copy has the fields of its original, so it may only repeat a row of the result."""
    return scene, scene.changed(lambda rows: rows + rows[::2])


def part_order(scene):
    """Each two rows become one feature, whose parts may overlap."""

    def paired(rows, step):
        pairs = zip(rows[::2], rows[1::2])
        return [Row(one.number, _collected([one.geometry, other.geometry][::step])) for one, other in pairs]

    return scene.changed(lambda rows: paired(rows, 1)), scene.changed(lambda rows: paired(rows, -1))


def repeated_vertices(scene):
    def repeat(shape):
        if dimension(shape) == 1:
            return QgsGeometry.fromPolylineXY(_twice(shape.asPolyline()))
        return QgsGeometry.fromPolygonXY(list(map(_twice, shape.asPolygon()))) if dimension(shape) else shape

    return scene, _reshaped(scene, repeat)


def ring_order(scene):
    """Each ring runs the other way, from another vertex."""

    def turn(shape):
        return QgsGeometry.fromPolygonXY([ring[1::-1] + ring[-2:0:-1] for ring in shape.asPolygon()])

    return scene, _reshaped(scene, lambda shape: turn(shape) if dimension(shape) == 2 else shape)


def touching_parts(scene):
    """A line is cut at a vertex, and a polygon from one vertex to another, so that no edge moves."""

    def cut(shape):
        if dimension(shape) == 2:
            return _collected(_halves(shape, lambda part: scene.region.flattened(part, scene.crs)))
        if dimension(shape) == 1 and len(line := shape.asPolyline()) > 2:
            return QgsGeometry.fromMultiPolylineXY([line[:2], line[1:]])
        return _collected([shape])

    return scene, _reshaped(scene, cut)


# Each with the least dimension of the shapes that it alters.
CHANGES = {
    other_crs: 0,
    multipart_type: 0,
    row_order: 0,
    repeated_rows: 0,
    part_order: 0,
    repeated_vertices: 1,
    touching_parts: 1,
    ring_order: 2,
}


def dimension(shape):
    return shape.constGet().dimension()


def _reshaped(scene, change):
    return scene.changed(lambda rows: [Row(number, change(shape)) for number, shape in rows])


def _collected(shapes):
    whole = QgsGeometry.collectGeometry(shapes)
    whole.convertToMultiType()
    return whole


def _twice(vertices):
    return [vertex for vertex in vertices for _ in range(2)]


def _halves(polygon, flatten):
    """The two sides of a diagonal that stays well inside. A polygon without one stays whole."""
    shell, *holes = polygon.asPolygon()
    whole = flatten(polygon)
    for start, end in combinations(range(len(shell) - 1) if whole.isGeosValid() else [], 2):
        rings = shell[start : end + 1], shell[end:-1] + shell[: start + 1]
        if min(map(len, rings)) < 3:
            continue
        diagonal = flatten(QgsGeometry.fromPolylineXY([shell[start], shell[end]]))
        ends, margin = diagonal.length() / 10, diagonal.length() / 1000
        middle = QgsGeometry(diagonal.constGet().curveSubstring(ends, 9 * ends))
        if whole.contains(diagonal) and whole.contains(middle.buffer(margin, 1)):
            return [_with_holes(ring, holes, flatten) for ring in rings]
    return [polygon]


def _with_holes(shell, holes, flatten):
    outer = flatten(QgsGeometry.fromPolygonXY([shell]))
    inner = [hole for hole in holes if outer.contains(flatten(QgsGeometry.fromPolygonXY([hole])).pointOnSurface())]
    return QgsGeometry.fromPolygonXY([shell, *inner])
