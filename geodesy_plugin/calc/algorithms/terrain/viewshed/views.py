"""One observer's views, by whichever method suits the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Callable

import numpy as np

from ..ground import Ground
from .cutout import Cutout
from .fan import Fan
from .observer import Observer, View
from .plane import Plane
from .sweep import Sweep


def views(ground: Ground, observer: Observer, cutout: Cutout, advance: Callable[[float], None]) -> Iterator[View]:
    """Views of blocks of the raster, in which each cell is looked at once. `advance` is told the share that is done."""
    near = replace(ground, grid=cutout)
    place = np.array([observer.lon]), np.array([observer.lat])
    eye = near.feet(*place).height.item() + observer.mast
    column, row = (each.item() for each in cutout.to_cells(*place))
    if plane := Plane.fitted(near, observer, row, column):
        found = Sweep(near, observer, plane, row, column, eye).views(advance)
    else:
        found = Fan(near, observer, eye, advance).views()
    for view in found:
        for part, own in cutout.parts(range(view.column, view.column + view.least_height.shape[1])):
            least, is_behind_gap = view.least_height[:, part], view.is_behind_gap[:, part]
            yield view._replace(
                column=own.start, row=cutout.top + view.row, least_height=least, is_behind_gap=is_behind_gap
            )
