"""Installs the plugin into the user's default QGIS profile, and enables it. Usage: python -m scripts.install"""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtCore import QSettings, QStandardPaths

from . import ROOT
from .package import NAME, copy_plugin


def default_profile(major: str) -> Path:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    profiles = Path(os.environ.get("QGIS_CUSTOM_CONFIG_PATH") or Path(data, "QGIS", major)) / "profiles"
    choice = QSettings(str(profiles / "profiles.ini"), QSettings.Format.IniFormat)
    return profiles / str(choice.value("core/defaultProfile", "default"))


def main() -> None:
    major = f"QGIS{Qgis.QGIS_VERSION_INT // 10000}"
    profile = default_profile(major)
    target = profile / "python" / "plugins" / NAME
    if target.resolve() != ROOT:  # A clone in the plugin folder is installed already.
        if target.is_symlink() or (target / ".git").exists():
            sys.exit(f"{target} is a link or a clone, which may hold your work. Move it away first.")
        with tempfile.TemporaryDirectory() as staging:
            built = copy_plugin(Path(staging))
            shutil.rmtree(target, ignore_errors=True)
            shutil.copytree(built, target)
    settings = QSettings(str(profile / "QGIS" / f"{major}.ini"), QSettings.Format.IniFormat)
    settings.setValue(f"PythonPlugins/{NAME}", True)
    settings.sync()
    print(f"Installed and enabled in {target}. Restart QGIS if it is open.")


if __name__ == "__main__":
    main()
