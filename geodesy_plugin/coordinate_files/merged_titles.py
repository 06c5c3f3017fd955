"""Titles that a workbook spreads over two rows. GDAL gives a merged cell's text to its first cell alone."""

from __future__ import annotations

from collections.abc import Sequence

from .cells import is_coordinate


def with_titles_above(titles: list[str], above: Sequence[str]) -> list[str]:
    """The titles, with those that are merged down from the row above.

    That row must also have a heading over several titles, as "Position" stands over "Lat" and "Lon".
    """
    has_heading = any(above[at - 1] and not above[at] and titles[at - 1] and titles[at] for at in range(1, len(titles)))
    is_caption = any(cell.endswith(":") or is_coordinate(cell) or cell[:1].isdigit() for cell in above)
    return [title or upper for title, upper in zip(titles, above)] if has_heading and not is_caption else titles


def are_subtitles(titles: list[str], below: Sequence[str], coordinates: Sequence[int]) -> bool:
    """Whether the row below the titles divides a merged one, as "Width" and "Height" do "Size"."""
    divides = any(below[at] and below[at - 1] and titles[at - 1] and not titles[at] for at in range(1, len(titles)))
    return divides and not any(below[at] for at in coordinates) and not any(map(is_coordinate, below))


def with_subtitles(titles: list[str], below: Sequence[str]) -> list[str]:
    """Names for the columns of a divided title: "Size Width" and "Size Height"."""
    names = list(titles)
    start = 0
    for at, title in enumerate(titles):
        if title or not below[at]:
            start = at
        elif titles[start]:
            names[start], names[at] = (f"{titles[start]} {below[each]}".strip() for each in (start, at))
    return names
