"""Starts the real QGIS window on a virtual screen, where `lesson_in_window` follows the first lesson."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path

from .. import ROOT
from ..package import copy_plugin
from ..profile import Profile


def follow_the_lesson(folder: Path) -> None:
    """Leave the screenshots of the lesson and the ruler in the folder."""
    with tempfile.TemporaryDirectory(prefix="qgis-") as scratch:
        profile = Profile(Path(scratch))
        copy_plugin(profile.plugins, translated=False)
        start = Path(scratch, "start.py")
        start.write_text(
            f"import sys; sys.path.insert(0, {str(ROOT)!r})\n"
            f"from scripts.manual.lesson_in_window import start; start({str(folder)!r})\n",
            encoding="utf-8",
        )
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", scratch, "--code", str(start)]
        environment = profile.environment | {"QT_QPA_PLATFORM": "xcb", "PYTHONDONTWRITEBYTECODE": "1"}
        # QGIS would mark the samples as temporary layers if the profile lay within its temporary folder.
        environment["TMPDIR"] = tempfile.mkdtemp(dir=scratch)
        done = subprocess.run(
            [*screen, "timeout", "300", *qgis], env=environment, capture_output=True, text=True, check=False
        )
    if done.returncode or not (folder / "ruler.png").exists():
        raise RuntimeError(f"The lesson could not be followed:\n{done.stdout}{done.stderr}")
