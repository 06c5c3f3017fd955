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


def hills(cells, seed, relief=300):
    """Rough heights from 0 upwards, with ridges some ten cells apart."""
    noise = np.fft.fft2(np.random.default_rng(seed).normal(size=(cells, cells)))
    frequency = np.hypot(*np.meshgrid(*[np.fft.fftfreq(cells)] * 2))
    heights = np.fft.ifft2(noise / (frequency + 0.02) ** 2).real
    return relief * (heights - heights.min()) / np.ptp(heights)


class DegreeGrid:
    """Heights in memory. `centre` is that of the north-western cell."""

    def __init__(self, heights, centre, cell):
        self.heights, self.centre, self.cell = heights, centre, cell
        self.rows, self.columns = heights.shape
        self.period = 0
        self.cells_read = []

    @np.errstate(invalid="ignore")  # Older numpy warns of the remainder of NaN.
    def to_cells(self, lon, lat):
        return ((lon - self.centre[0]) / self.cell + 0.5) % (360 / self.cell) - 0.5, (self.centre[1] - lat) / self.cell

    def from_cells(self, column, row):
        return self.centre[0] + column * self.cell, self.centre[1] - row * self.cell

    def read(self, columns, rows):
        self.cells_read.append(len(columns) * len(rows))
        return self.heights[rows.start : rows.stop, columns.start : columns.stop]
