"""Geometries of any kind, as the search for the nearest takes them."""

from __future__ import annotations

from ...geodesy_plugin.calc.figure import Figure
from ...geodesy_plugin.calc.nearest import Features, Spots
from .batches import GeometryBatch


def features_of(figure: Figure, batch: GeometryBatch) -> Features:
    """One for each row, without Z and M. An unusable row's has no shape."""
    points = batch.points
    return Features(figure, len(batch), Spots(points.lon, points.lat, batch.point_owner), batch.lines.flat())
