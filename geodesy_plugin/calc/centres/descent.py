"""The place with the least weighted sum of distances, or of their squares, by Newton's method for all groups at once.

Each round measures the true geodesics from a trial place, which give the sum and its slope exactly. Its curvature is
taken from the sphere, which only affects the pace. A step that makes the sum worse is tried again with more damping,
and with full damping it is Weiszfeld's step, which never does.

A sum of distances has a cone at each point, and the median often lies in one's tip, where those steps stall. So the
nearest point's cone is kept as it is, and only the others are smoothed. A step can then end exactly on that point.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..paths import Geodesic
from ..support.arrays import Bools, Floats, Ints, norms
from ..support.table import Table
from .weighted_points import WeightedPoints

_MAX_ROUNDS = 200
_ROUNDS_IN_A_CONE = 40
_NOISE = 3e-15  # radii: 20 nm on the Earth, which is a little more than Geod's rounding
_SUM_NOISE = 1e-13  # the share of a long sum that rounding may make up
_ONE_PLACE = 2e-13  # radii: 1 µm
_LEAST_DAMPING, _FIRST_DAMPING, _DAMPING_FACTOR = 1e-12, 1e-4, 8


@dataclass(frozen=True)
class Minima(Table):
    lon: Floats
    lat: Floats
    cost: Floats  # the sum there
    is_settled: Bools


@dataclass(frozen=True)
class _Models(Table):
    """For each group, how its sum behaves round a place. Vectors are metres east and north of there."""

    lon: Floats
    lat: Floats
    cost: Floats
    cost_noise: Floats
    is_settled: Bools
    reach: Floats  # to the farthest point
    pull: Floats  # downhill, without the cone
    curvature: Floats  # a matrix, without the cone
    stiffness: Floats  # the curvature that is nowhere too small
    cone: Floats  # the weight at the nearest point, or 0 for a sum of squares
    tip: Floats
    tip_lon: Floats
    tip_lat: Floats

    def put(self, rows: Ints, new: _Models) -> None:
        for column, values in zip(self._columns(), new._columns()):
            column[rows] = values


def descend(geodesic: Geodesic, points: WeightedPoints, lon: Floats, lat: Floats, *, median: bool) -> Minima:
    """For each group, the bottom of the hollow in which its start lies."""
    best = _models(geodesic, points, lon.copy(), lat.copy(), median=median)
    damping = np.full(len(best), _FIRST_DAMPING if median else _LEAST_DAMPING)
    for _ in range(_MAX_ROUNDS):
        active = np.flatnonzero(~best.is_settled)
        if not len(active):
            break
        places = _next_places(geodesic, best[active], damping[active])
        trial = _models(geodesic, points.of_groups(active), *places, median=median)
        is_better = trial.cost <= best.cost[active] + trial.cost_noise
        best.put(active[is_better], trial[is_better])
        eased = np.maximum(damping[active] / _DAMPING_FACTOR, _LEAST_DAMPING)
        damping[active] = np.where(is_better, eased, np.minimum(damping[active] * _DAMPING_FACTOR**2, 1))
    return Minima(best.lon, best.lat, best.cost, best.is_settled)


def _models(geodesic: Geodesic, points: WeightedPoints, lon: Floats, lat: Floats, *, median: bool) -> _Models:
    radius, group = geodesic.ellipsoid.mean_radius, points.group
    noise = _NOISE * radius
    course = geodesic.inverse(lon[group], lat[group], points.lon, points.lat)
    distance = course.distance
    azimuth = np.radians(np.nan_to_num(course.azimuth))
    towards = np.column_stack([np.sin(azimuth), np.cos(azimuth)])
    offset = distance[:, None] * towards
    nearest = points.with_least(distance)
    tip = offset[nearest]
    in_cone = median & (norms(offset - tip[group]) <= _ONE_PLACE * radius)

    # Each point pulls like a spring. Sideways it gives way as the circles round it straighten.
    spring = np.where(in_cone, 0, 1 / np.maximum(distance, noise)) if median else np.ones(len(points))
    sideways = np.cos(distance / radius) / np.sinc(np.minimum(distance / (np.pi * radius), 0.999))
    lengthways = towards[:, :, None] * towards[:, None, :]
    curvature = (spring * sideways)[:, None, None] * (np.eye(2) - lengthways) + (0 if median else lengthways)
    pull = points.total(spring[:, None] * offset)
    stiffness = points.total(spring)
    cone = points.total(in_cone.astype(float))

    is_at_tip = distance[nearest] == 0
    slope = norms(pull + (cone * ~is_at_tip)[:, None] * towards[nearest]) - cone * is_at_tip
    force = points.total(spring * distance) + cone
    slope_noise = noise * (stiffness + cone * ~is_at_tip / np.maximum(distance[nearest], noise)) + _SUM_NOISE * force
    cost = points.total(distance if median else distance**2 / 2)
    return _Models(
        lon=lon,
        lat=lat,
        cost=cost,
        cost_noise=noise * force + _SUM_NOISE * cost,
        is_settled=slope <= slope_noise,
        reach=points.greatest(distance),
        pull=pull,
        curvature=points.total(curvature),
        stiffness=stiffness,
        cone=cone,
        tip=tip,
        tip_lon=points.lon[nearest],
        tip_lat=points.lat[nearest],
    )


def _next_places(geodesic: Geodesic, models: _Models, damping: Floats) -> tuple[Floats, Floats]:
    """Where each model is lowest. It is solved along the axes of its curvature, and counted from its cone's tip."""
    curvature, axes = np.linalg.eigh(models.curvature)
    curvature = np.maximum(curvature, 0) + (damping * models.stiffness)[:, None]
    tip = np.einsum("nij,ni->nj", axes, models.tip)
    pull = np.einsum("nij,ni->nj", axes, models.pull) - curvature * tip
    leaves = norms(pull) > models.cone
    beyond = np.zeros_like(tip)
    pull, curvature = pull[leaves], curvature[leaves]
    beyond[leaves] = pull / (curvature + _cone_springs(pull, curvature, models.cone[leaves])[:, None])

    east, north = np.einsum("nij,nj->in", axes, tip + beyond)
    length = np.minimum(np.hypot(east, north), models.reach)
    end = geodesic.direct(models.lon, models.lat, np.degrees(np.arctan2(east, north)), length)
    return np.where(leaves, end.lon, models.tip_lon), np.where(leaves, end.lat, models.tip_lat)


def _cone_springs(pull: Floats, curvature: Floats, cone: Floats) -> Floats:
    """The stiffness with which each cone holds back a place that is pulled from its tip: its weight over the distance.

    Newton's method finds the inverse. The equation is concave and almost straight, so it rises to that from 0.
    """
    spring = np.zeros(len(cone))
    has_cone = cone > 0
    pull, curvature = pull[has_cone] / cone[has_cone, None], curvature[has_cone]
    slack = np.zeros(len(pull))
    for _ in range(_ROUNDS_IN_A_CONE):
        give = 1 + curvature * slack[:, None]
        force = norms(pull / give)
        step = force**2 * (force - 1) / (pull**2 * curvature / give**3).sum(axis=1)
        slack += step
        if np.all(force - 1 < _SUM_NOISE / 100):
            break
    spring[has_cone] = 1 / np.maximum(slack, np.finfo(float).tiny)
    return spring
