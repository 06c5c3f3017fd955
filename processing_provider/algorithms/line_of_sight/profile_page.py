"""The profiles of radio links, as a page that stands alone: it has no script, and loads nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from html import escape
from typing import NamedTuple

import numpy as np

from ....geodesy_plugin.calc import SPEED_OF_LIGHT
from ....geodesy_plugin.calc.algorithms.terrain import (
    FREE_SHARE,
    CheckedLinks,
    Clearances,
    Ground,
    Links,
    Samples,
    fresnel_radius,
    outlines,
)
from ....geodesy_plugin.calc.support import Bools, Floats, starts_group
from ....geodesy_plugin.translation import tr
from ...running.amounts import height_text, length_text, number_text
from ...running.job import Job
from ...running.units import Units
from ...writing.side_file import SideFile
from .verdicts import verdict_of

_MOST_LINKS = 100
_STYLE = """
body { font: 15px/1.4 sans-serif; color: #222; background: #fff; max-width: 60em; margin: 1.5em auto; padding: 0 1em }
section { break-inside: avoid; margin-top: 2em }
h2 { font-size: 1.15em; margin: 0; overflow-wrap: anywhere }
p { margin: .3em 0 }
svg text { font-size: 12px; fill: #444 }
.key { margin-right: 1.2em; white-space: nowrap }
.key svg { width: 26px; height: 12px; margin-right: .4em }
.grid { stroke: #e2e2e2 }
.ground { fill: #d3c4a5; stroke: #7a6a48; stroke-linejoin: round }
.water { fill: #8fc1dd }
.gap { fill: #999; fill-opacity: .3 }
.zone { fill: #2f7fd0; fill-opacity: .16 }
.free { fill: none; stroke: #2f7fd0; stroke-dasharray: 5 4 }
.ray { stroke: #14477d; stroke-width: 1.6 }
.mast { stroke: #222; stroke-width: 3 }
.tightest { fill: #fff; stroke: #c1272d; stroke-width: 2 }
"""
_WIDTH, _HEIGHT = 900, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 70, 875, 12, 255
_STEPS = _RIGHT - _LEFT  # More of the ground than this would not show.


class Caption(NamedTuple):
    name: str
    start_mast: float
    end_mast: float


class ProfilePage:
    """Charts the first links that it is given."""

    def __init__(self, job: Job, file: SideFile, title: str, k_factor: float) -> None:
        self._file, self._log, self._units = file, job.log, job.arguments.units
        self._room = _MOST_LINKS
        title = escape(title)
        method = tr(
            "The ground is raised by the Earth's bulge for k = {k}, so that the ray is straight.",
            k=number_text(k_factor, 3),
        )
        file.write(
            '<!DOCTYPE html>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n'
            f"<title>{title}</title>\n<style>{_STYLE}</style>\n"
            f"<h1>{title}</h1>\n<p>{escape(method)}</p>\n<p>{_legend()}</p>\n"
        )

    @property
    def room(self) -> int:
        """How many more links will be charted."""
        return max(self._room, 0)

    def add(self, captions: Sequence[Caption], ground: Ground, checked: CheckedLinks) -> None:
        """Chart the links that have a caption: the first, as many as there is room for."""
        rays, links, found = checked.rays, checked.links, checked.found
        if captions:
            first = rays[: len(captions)]
            for row, outline in enumerate(outlines(ground.sample(first), first.length, _STEPS)):
                link, own = links[row : row + 1], found[row : row + 1]
                verdict = verdict_of(own.is_clear[0], own.fresnel[0])
                self._file.write(
                    f'<section><h2>{escape(captions[row].name)}: <span style="color: {verdict.colour}">'
                    f"{escape(tr(verdict.label))}</span></h2>\n<p>{escape(self._facts(captions[row], link, own))}</p>\n"
                    f"{_chart(link, outline, (own.distance[0], own.clearance[0]), self._units)}</section>\n"
                )
        if 0 <= self._room < len(rays):
            notice = tr("The profile shows only the first {count} links.", count=_MOST_LINKS)
            self._log.inform(notice)
            self._file.write(f"<p>{escape(notice)}</p>\n")
        self._room -= len(rays)

    def _facts(self, caption: Caption, link: Links, found: Clearances) -> str:
        facts = [
            tr(
                "Length {length}. Masts of {start} and {end}. Least clearance {clearance}, at {distance}.",
                length=length_text(link.length[0], self._units),
                start=height_text(caption.start_mast, self._units),
                end=height_text(caption.end_mast, self._units),
                clearance=height_text(found.clearance[0], self._units),
                distance=length_text(found.distance[0], self._units),
            )
        ]
        if not np.isnan(found.fresnel[0]):
            megahertz = round(SPEED_OF_LIGHT / link.wavelength[0] / 1e6, 3)
            facts.append(
                tr(
                    "Fresnel clearance {radii} radii, at {frequency} MHz.",
                    radii=number_text(found.fresnel[0], 2),
                    frequency=number_text(megahertz, 3 if megahertz % 1 else 0),
                )
            )
        if found.has_gap[0]:
            facts.append(tr("Some of the terrain is missing."))
        return " ".join(facts)


def _legend() -> str:
    area, line = 'rect width="26" height="12"', 'path d="M0 6H26"'
    keys = [
        (area, "ground", tr("Ground")),
        (area, "water", tr("Water")),
        (line, "ray", tr("Ray")),
        (area, "zone", tr("First Fresnel zone")),
        (line, "free", tr("{share} of its radius", share=number_text(FREE_SHARE, 1))),
        ('circle cx="13" cy="6" r="4"', "tightest", tr("Least clearance")),
        (area, "gap", tr("No terrain")),
    ]
    return " ".join(
        f'<span class="key"><svg><{shape} class="{style}"/></svg>{escape(label)}</span>' for shape, style, label in keys
    )


def _chart(link: Links, ground: Samples, obstacle: tuple[float, float], units: Units) -> str:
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
