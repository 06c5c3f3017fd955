"""The place with the least weighted sum of distances, or of their squares, by Newton's method for all groups at once.

Each round measures the true geodesics from a trial place, which give the sum and its slope exactly. Its curvature is
taken from the sphere, which only affects the pace. A step that makes the sum worse is tried again with more damping,
and with full damping it is Weiszfeld's step, which never does.

A sum of distances has a cone at each point, and the median often lies in one's tip, where those steps stall. So for
a step that comes near a point, its cone is kept as it is and only the others are smoothed. It can then end on the tip.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...paths import Geodesic
from ...support.arrays import Bools, Floats, Ints, norms
from ...support.table import Table
from .weighted_points import WeightedPoints

_MAX_ROUNDS = 200
_ROUNDS_IN_A_CONE = 40
_NOISE = 3e-15  # radii: 20 nm on the Earth, which is a little more than Geod's rounding
_SUM_NOISE = 1e-13  # the share of a long sum that rounding may make up
_ONE_PLACE = 2e-13  # radii: 1 µm
_FLATTEST = 1e-100  # keeps a step finite where all of a group's points are in the cone
_SHORT_STEP = 0.25  # of the way to the nearest point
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
    cone_pull: Floats
    cone_curvature: Floats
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
    spring = 1 / np.maximum(distance, noise) if median else np.ones(len(points))
    sideways = np.cos(distance / radius) / np.sinc(np.minimum(distance / (np.pi * radius), 0.999))
    lengthways = towards[:, :, None] * towards[:, None, :]
    curvature = (spring * sideways)[:, None, None] * (np.eye(2) - lengthways) + (0 if median else lengthways)
    pulls = spring[:, None] * offset
    pull, cone_pull = (points.total(pulls * each[:, None]) for each in (~in_cone, in_cone))
    stiffness = points.total(spring * ~in_cone)
    cone = points.total(in_cone.astype(float))

    is_at_tip = distance[nearest] == 0
    slope = norms(pull + (cone * ~is_at_tip)[:, None] * towards[nearest]) - cone * is_at_tip
    force = points.total(spring * distance * ~in_cone) + cone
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
        curvature=points.total(curvature * ~in_cone[:, None, None]),
        cone_pull=cone_pull,
        cone_curvature=points.total(curvature * in_cone[:, None, None]),
        stiffness=stiffness,
        cone=cone,
        tip=tip,
        tip_lon=points.lon[nearest],
        tip_lat=points.lat[nearest],
    )


def _next_places(geodesic: Geodesic, models: _Models, damping: Floats) -> tuple[Floats, Floats]:
    """Where each damped model is lowest."""
    curvature, axes = _damped_curvatures(models.curvature + models.cone_curvature, damping * models.stiffness)
    step = _from_axes(axes, _onto_axes(axes, models.pull + models.cone_pull) / curvature)
    near = np.flatnonzero((models.cone > 0) & (norms(step) >= _SHORT_STEP * norms(models.tip)))
    beyond = _steps_from_tips(models[near], damping[near])
    step[near] = models.tip[near] + beyond

    azimuth = np.degrees(np.arctan2(step[:, 0], step[:, 1]))
    lon, lat, _ = geodesic.direct(models.lon, models.lat, azimuth, np.minimum(norms(step), models.reach))
    on_tip = near[~beyond.any(axis=1)]
    lon[on_tip], lat[on_tip] = models.tip_lon[on_tip], models.tip_lat[on_tip]
    return lon, lat


def _steps_from_tips(models: _Models, damping: Floats) -> Floats:
    """How far from its cone's tip each model is lowest. That is nowhere, unless the others pull harder than its weight.

    This is the secular equation of a trust region: the step is slack · pull / (1 + slack · curvature), for the `slack`
    that makes its length slack · weight. That is concave and almost straight, so Newton's method solves it from 0.
    """
    curvature, axes = _damped_curvatures(models.curvature, damping * models.stiffness)
    pull = _onto_axes(axes, models.pull) - curvature * _onto_axes(axes, models.tip)
    slack = np.zeros((len(models), 1))
    rows = np.flatnonzero(norms(pull) > models.cone)
    for _ in range(_ROUNDS_IN_A_CONE):
        if not len(rows):
            break
        give = 1 + curvature[rows] * slack[rows]
        force = pull[rows] / give / models.cone[rows, None]
        size = norms(force)
        slack[rows, 0] += size**2 * (size - 1) / (force**2 * curvature[rows] / give).sum(axis=1)
        rows = rows[size - 1 > _SUM_NOISE / 100]
    return _from_axes(axes, pull * slack / (1 + curvature * slack))


def _damped_curvatures(curvature: Floats, extra: Floats) -> tuple[Floats, Floats]:
    """The principal curvatures, made positive, and their axes."""
    principal, axes = np.linalg.eigh(curvature)
    return np.maximum(principal, 0) + np.maximum(extra, _FLATTEST)[:, None], axes


def _onto_axes(axes: Floats, vectors: Floats) -> Floats:
    return np.einsum("nij,ni->nj", axes, vectors)


def _from_axes(axes: Floats, vectors: Floats) -> Floats:
    return np.einsum("nij,nj->ni", axes, vectors)
