"""One radio link from the side, as SVG. The ground is raised by the body's bulge, so that the ray is straight."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from html import escape

import numpy as np

from ....geodesy_plugin.calc.algorithms.terrain import FREE_SHARE, Links, Samples, fresnel_radius
from ....geodesy_plugin.calc.support import Bools, Floats, starts_group
from ....geodesy_plugin.translation import tr
from ...running.amounts import number_text
from ...running.units import Units

_WIDTH, _HEIGHT = 900, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 70, 875, 12, 255
STEPS = _RIGHT - _LEFT  # More of the ground than this would not show.


def chart(link: Links, ground: Samples, obstacle: tuple[float, float], units: Units) -> str:
    """The SVG of one link. `obstacle` is the distance and clearance at the tightest place."""
    length = float(link.length[0])
    along = length * (1 - np.cos(np.linspace(0, np.pi, 61))) / 2  # closer at the ends, where the zone curves most
    ray = link.ray_height(along)
    zone = fresnel_radius(link.wavelength, link.length, along)
    surface = ground.height + link.bulge(ground.distance)
    shown = np.concatenate([surface, ray, ray - zone, ray + zone])
    margin = max(0.08 * (np.nanmax(shown) - np.nanmin(shown)), 1)
    low, high = np.nanmin(shown) - margin, np.nanmax(shown) + margin

    x = partial(np.interp, xp=[0, length], fp=[_LEFT, _RIGHT])
    y = partial(np.interp, xp=[low, high], fp=[_BOTTOM, _TOP])

    def shape(kind: str, style: str, distance: Floats | list[float], height: Floats | list[float]) -> str:
        points = " ".join(f"{a:.1f},{b:.1f}" for a, b in np.column_stack([x(distance), y(height)]))
        return f'<{kind} class="{style}" points="{points}"/>'

    parts = []
    for height, text in _ticks(low, high, units.height.metres):
        parts += [shape("polyline", "grid", [0, length], [height] * 2), _text(_LEFT - 8, y(height) + 4, text, "end")]
    parts += [_text(x(distance), _BOTTOM + 17, text) for distance, text in _ticks(0, length, units.distance.metres)]
    for run, is_gap in _runs(np.isnan(surface)):
        if is_gap:
            start, stop = ground.distance[np.clip([run.start - 1, run.stop], 0, len(ground) - 1)]
            parts.append(shape("polygon", "gap", [start, stop, stop, start], [low, low, high, high]))
        else:
            distance = ground.distance[run]
            parts.append(shape("polygon", "ground", [distance[0], *distance, distance[-1]], [low, *surface[run], low]))
    for run, is_water in _runs(ground.bed < ground.height):
        if is_water:
            distance, bed = ground.distance[run], (ground.bed + link.bulge(ground.distance))[run]
            parts.append(shape("polygon", "water", [*distance, *distance[::-1]], [*surface[run], *bed[::-1]]))
    if not np.isnan(zone).any():
        parts.append(shape("polygon", "zone", [*along, *along[::-1]], [*(ray + zone), *(ray - zone)[::-1]]))
        parts.append(shape("polyline", "free", along, ray - FREE_SHARE * zone))
    parts.append(shape("polyline", "ray", [0, length], ray[[0, -1]]))
    parts += [
        shape("polyline", "mast", [along[end]] * 2, [np.fmin(surface[end], ray[end]), ray[end]]) for end in (0, -1)
    ]
    top = link.ray_height(np.array(obstacle[0]))[0] - obstacle[1]
    parts.append(f'<circle class="tightest" cx="{x(obstacle[0]):.1f}" cy="{y(top):.1f}" r="4"/>')
    parts.append(_text((_LEFT + _RIGHT) / 2, _HEIGHT - 8, f"{tr('Distance')} ({units.distance.symbol})"))
    upright = _text(-(_TOP + _BOTTOM) / 2, 14, f"{tr('Height')} ({units.height.symbol})")
    parts.append(f'<g transform="rotate(-90)">{upright}</g>')
    return f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img">{"".join(parts)}</svg>'


def _text(x: Floats | float, y: Floats | float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _ticks(low: float, high: float, metres: float) -> Iterator[tuple[float, str]]:
    """Round numbers of a unit: each in metres, and as text."""
    rough = (high - low) / metres / 8
    steps = 10 ** np.floor(np.log10(rough)) * np.array([1, 2, 5, 10])
    step = steps[steps >= rough][0]
    for count in range(int(np.ceil(low / metres / step)), int(np.floor(high / metres / step)) + 1):
        yield count * step * metres, number_text(count * step, max(-int(np.floor(np.log10(step))), 0))


def _runs(flags: Bools) -> Iterator[tuple[slice, bool]]:
    starts = np.flatnonzero(starts_group(flags.astype(int))).tolist()
    for start, stop in zip(starts, [*starts[1:], len(flags)]):
        yield slice(start, stop), bool(flags[start])
