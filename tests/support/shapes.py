"""Polygons for the calculation module."""

from dataclasses import replace

import numpy as np

from geodesy_toolbox.geodesy_plugin.calc.geometry.lines import HOLE, SHELL, Lines


def as_lines(features):
    """Each feature is a list of polygons, and each of those a list of rings, closed or not."""
    rows = [
        (feature, HOLE if place else SHELL, np.array([*ring, ring[0]], dtype=float))
        for feature, shapes in enumerate(features)
        for rings in shapes
        for place, ring in enumerate(rings)
    ]
    feature, role, rings = zip(*rows)
    return replace(Lines.of(rings), feature=np.array(feature), role=np.array(role))
