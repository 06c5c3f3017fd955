"""Builds the zip for QGIS's plugin manager. Usage: python -m scripts.package FOLDER"""

from __future__ import annotations

import shutil
import sys
import tempfile
from configparser import ConfigParser
from pathlib import Path

from . import ROOT
from .translations import compile_translations

NAME = "geodesy_toolbox"

_FILES = ("__init__.py", "metadata.txt", "LICENSE", "README.md")
_FOLDERS = ("geodesy_plugin", "processing_provider", "icons", "models", "samples", "docs")
_FOR_THE_PUBLISHER = ("email", "homepage", "repository", "tracker")


def read_metadata() -> dict[str, str]:
    parser = ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return dict(parser["general"])


def copy_plugin(plugins: Path, *, translated: bool = True) -> Path:
    """Put what users need, and no more, into a plugin folder."""
    plugin = plugins / NAME
    unwanted = shutil.ignore_patterns("__pycache__", ".*", "*.aux.xml")  # QGIS keeps a raster's statistics beside it.
    for folder in _FOLDERS:
        shutil.copytree(ROOT / folder, plugin / folder, ignore=unwanted)
    for file in _FILES:
        shutil.copyfile(ROOT / file, plugin / file)
    if translated:
        compile_translations(plugin / "i18n")
    return plugin


def build_zip(folder: Path) -> Path:
    with tempfile.TemporaryDirectory() as staging:
        copy_plugin(Path(staging))
        return Path(shutil.make_archive(str(folder / f"{NAME}-{read_metadata()['version']}"), "zip", staging, NAME))


if __name__ == "__main__":
    print(f"Wrote {build_zip(Path(sys.argv[1]))}")
    if missing := [key for key in _FOR_THE_PUBLISHER if not read_metadata().get(key)]:
        print(f"It installs as it is. To upload it to the plugin repository, add to metadata.txt: {', '.join(missing)}")
