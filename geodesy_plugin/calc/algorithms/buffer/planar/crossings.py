"""Where the sides and arcs of each feature's offset curve cross."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....support.arrays import Bools, Floats, Ints, expand, slices_within, sum_by
from ....support.progress import checkpoint
from ....support.table import Table
from ..stretches import following
from .pieces import SLANT, Complexes, Pieces

# Rounding moves a crossing by about 1e-16 of its feature's size, over the sine of its angle.
_GRAZING = 1e-6  # that sine
_NEAR = 1e-9  # of the size
_BLUR = 1e-13  # of the size, before it is divided by the sine
_PAIRS_AT_ONCE = 200_000
# So many pairs take about as long as the feature would on the ellipsoid.
_PAIRS_FOR_A_FEATURE, _PAIRS_FOR_A_PIECE = 4000, 30
_SHARE_FOR_BOXES = 0.06  # of a pair's time, if their boxes do not overlap


@dataclass(frozen=True)
class Crossings(Table):
    """At each, the first of two pieces goes under the cover of the second, and the second comes out."""

    place: Complexes
    pieces: Ints  # two columns
    shares: Floats  # of the way along each
    blur: Floats  # more than rounding can have moved it
    is_doubtful: Bools  # whether rounding may have made it


def crossings_of(pieces: Pieces, reach: Floats) -> tuple[Crossings, Bools]:
    """The crossings, with the near misses as doubtful ones, and for each feature whether it had too many to find."""
    found, size = [], reach[pieces.feature]
    budget = _PAIRS_FOR_A_FEATURE + _PAIRS_FOR_A_PIECE * sum_by(pieces.feature, np.ones(len(pieces)), len(reach))
    for one, other in _pairs(pieces, _NEAR * size, budget):
        is_arc = pieces.turn > 0
        one, other = np.where(is_arc[one], other, one), np.where(is_arc[one], one, other)
        for arcs, solve in enumerate((_of_sides, _of_side_and_arc, _of_arcs)):
            rows = np.flatnonzero(is_arc[one].astype(int) + is_arc[other] == arcs)
            pairs = np.column_stack([one[rows], other[rows]])
            with np.errstate(divide="ignore", invalid="ignore"):
                places, coincide = solve(pieces, one[rows], other[rows], _NEAR * size[one[rows]])
            found.append(_coinciding(pieces, pairs[coincide]))
            found += [_on_both(pieces, pairs[~np.isnan(each)], each[~np.isnan(each)], size) for each in places]
    return Crossings.joined([_coinciding(pieces, np.empty((0, 2), dtype=np.int64)), *found]), budget < 0


def _pairs(pieces: Pieces, margin: Floats, budget: Floats) -> Iterator[tuple[Ints, Ints]]:
    """The pairs of a feature's pieces that may cross. They are taken from its `budget`, and stop when that is spent."""
    low, high = pieces.boxes(SLANT)
    (west, south), (east, north) = low - margin, high + margin
    # Neighbours do not cross, nor do the two sides at an arc, or the two arcs at a side.
    joins, is_arc = np.where(pieces.before_gap, -1, following(pieces.tour)), pieces.turn > 0
    skips = np.where((joins >= 0) & (is_arc | is_arc[joins]) & (is_arc == is_arc[joins[joins]]), joins[joins], -1)

    # Complex numbers sort by their real part first, so each feature is swept from west to east.
    keys = pieces.feature + 1j * west
    order = np.argsort(keys, kind="stable")
    feature, south, north = pieces.feature[order], south[order], north[order]
    later = np.searchsorted(keys[order], feature + 1j * east[order]) - np.arange(len(order)) - 1
    budget -= _SHARE_FOR_BOXES * sum_by(feature, later, len(budget))
    later[budget[feature] < 0] = 0
    for part in slices_within(later, _PAIRS_AT_ONCE):
        checkpoint()
        first, count = expand(later[part] * (budget[feature[part]] >= 0))
        first += part.start
        second = first + count + 1
        overlap = (south[first] < north[second]) & (south[second] < north[first])
        one, other = order[first[overlap]], order[second[overlap]]
        wanted = (joins[one] != other) & (joins[other] != one) & (skips[one] != other) & (skips[other] != one)
        budget -= sum_by(pieces.feature[one], wanted, len(budget))
        wanted &= budget[pieces.feature[one]] >= 0
        yield one[wanted], other[wanted]


def _of_sides(pieces: Pieces, one: Ints, other: Ints, near: Floats) -> tuple[list[Complexes], Bools]:
    start, step, length = pieces.foot[one] + pieces.offset[one], pieces.step[one], np.abs(pieces.step[one])
    across = (pieces.step[other] / np.abs(pieces.step[other])).conj()
    aside, closing = ((pieces.foot[other] + pieces.offset[other] - start) * across).imag, (step * across).imag
    is_parallel = np.abs(closing) < _GRAZING * length
    place = np.where(is_parallel, np.nan, start + step * aside / closing)
    return [place], is_parallel & (np.abs(aside) < _GRAZING * length + near)


def _of_side_and_arc(pieces: Pieces, side: Ints, arc: Ints, near: Floats) -> tuple[list[Complexes], Bools]:
    start, along = pieces.foot[side] + pieces.offset[side], pieces.step[side] / np.abs(pieces.step[side])
    centre = (pieces.foot[arc] - start) * along.conj()
    half = _half_chord(np.abs(pieces.offset[arc]), np.abs(centre.imag), near)
    return [start + along * (centre.real + each) for each in (-half, half)], np.zeros(len(side), dtype=bool)


def _of_arcs(pieces: Pieces, one: Ints, other: Ints, near: Floats) -> tuple[list[Complexes], Bools]:
    step = pieces.foot[other] - pieces.foot[one]
    apart, radius, other_radius = np.abs(step), np.abs(pieces.offset[one]), np.abs(pieces.offset[other])
    to_chord = (apart + (radius - other_radius) * (radius + other_radius) / apart) / 2
    half = _half_chord(radius, np.abs(to_chord), near)
    places = [pieces.foot[one] + (to_chord + 1j * each) * step / apart for each in (-half, half)]
    return places, apart < _GRAZING * radius + near


def _half_chord(radius: Floats, from_centre: Floats, near: Floats) -> Floats:
    """Half the chord that a line cuts from a circle: 0 if it nearly touches, and NaN if it misses."""
    depth = radius - from_centre
    return np.sqrt(np.where(depth < -near, np.nan, np.maximum(depth, 0)) * (radius + from_centre))


def _on_both(pieces: Pieces, pairs: Ints, place: Complexes, size: Floats) -> Crossings:
    """Of the places where whole lines and circles cross, those that are on their pieces or just beyond."""
    step, offset, turn = pieces.step[pairs], pieces.offset[pairs], pieces.turn[pairs]
    is_arc, from_foot = turn > 0, place[:, None] - pieces.foot[pairs]
    heading = np.where(is_arc, 1j * from_foot, step)
    heading /= np.abs(heading)
    radius = np.abs(offset)
    length = np.abs(step) + radius * turn
    from_middle = np.angle(from_foot * (offset * np.exp(0.5j * turn)).conj())
    along = np.where(is_arc, radius * (from_middle + turn / 2), (from_foot * heading.conj()).real)
    to_end, size = np.minimum(along, length - along).min(axis=1), size[pairs[:, 0]]

    sine = (heading[:, 0] * heading[:, 1].conj()).imag
    is_swapped, sine = sine[:, None] < 0, np.abs(sine)
    pairs, shares = (np.where(is_swapped, each[:, ::-1], each) for each in (pairs, along / length))
    is_doubtful = (to_end < _NEAR * size) | (sine < _GRAZING)
    crossings = Crossings(place, pairs, shares, _BLUR * size / np.maximum(sine, _GRAZING), is_doubtful)
    return crossings[to_end > -_NEAR * size]


def _coinciding(pieces: Pieces, pairs: Ints) -> Crossings:
    """Pieces that may run together, as crossings that could be anywhere along the stretch that they share."""
    one, other = pieces[pairs[:, 0]], pieces[pairs[:, 1]]
    is_side, length = one.turn == 0, one.length
    ends = ((np.array([other.at(0), other.at(1)]) - one.at(0)) * one.step.conj()).real / length**2
    start, stop = np.where(is_side, np.clip(np.sort(ends, axis=0), 0, 1), np.array([[0], [1]]))
    blur = (stop - start) * length / 2 + _GRAZING * (length + other.length)
    return Crossings(one.at((start + stop) / 2), pairs, 0.0 * pairs, blur, np.full(len(pairs), True))
