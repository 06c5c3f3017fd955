"""Refreshes the manual. Usage: python -m scripts.manual [NAME …], where a name is that of a page or a drawing."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from PIL import Image

from . import PICTURES
from .commands import qgis_with_the_tools, working_in
from .drawings import DRAWINGS
from .gallery import MAPS
from .pages import pages, refreshed
from .screenshots import follow_the_lesson


def main(names: set[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        with qgis_with_the_tools():
            for page in pages():
                if not names or page.stem in names:
                    _refresh(page, folder)
            for name, draw in DRAWINGS.items():
                if not names or name in names:
                    with working_in(folder / "drawings" / name):
                        draw(folder / f"{name}.png")
        if not names or names & {"lesson", "ruler"}:
            follow_the_lesson(folder)
        for picture in folder.glob("*.png"):
            _store(picture)
    print("The manual is current.")


def _refresh(page: Path, folder: Path) -> None:
    results = folder / page.parent.name / page.stem
    page.write_text(refreshed(page, results), encoding="utf-8")
    if page.parent.name == "tools":
        with working_in(results):
            MAPS[page.stem].draw(folder / f"{page.stem}.png")


def _store(picture: Path) -> None:
    """A palette makes the file a third as large."""
    with Image.open(picture) as image:
        image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, 2).save(PICTURES / picture.name, optimize=True)


if __name__ == "__main__":
    main(set(sys.argv[1:]))
