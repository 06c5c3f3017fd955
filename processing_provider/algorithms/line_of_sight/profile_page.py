"""The profiles of radio links, as a page that stands alone: it has no script, and loads nothing."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from ....geodesy_plugin.calc import SPEED_OF_LIGHT
from ....geodesy_plugin.calc.algorithms.terrain import FREE_SHARE, Clearances, Ground, Links, Rays, outlines
from ....geodesy_plugin.translation import tr
from ...running.amounts import height_text, length_text, number_text
from ...running.job import Job
from ...writing.side_file import SideFile
from .profile_chart import STEPS, chart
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

    def add(self, captions: Sequence[Caption], ground: Ground, rays: Rays, links: Links, found: Clearances) -> None:
        """Chart the links that have a caption: the first, as many as there is room for."""
        if captions:
            first = rays[: len(captions)]
            for row, outline in enumerate(outlines(ground.along(first), first.length, STEPS)):
                link, own = links[row : row + 1], found[row : row + 1]
                verdict = verdict_of(own.is_clear[0], own.fresnel[0])
                self._file.write(
                    f'<section><h2>{escape(captions[row].name)}: <span style="color: {verdict.colour}">'
                    f"{escape(tr(verdict.label))}</span></h2>\n<p>{escape(self._facts(captions[row], link, own))}</p>\n"
                    f"{chart(link, outline, (own.distance[0], own.clearance[0]), self._units)}</section>\n"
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
