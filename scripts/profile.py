"""A throwaway QGIS profile, and qgis_process run in it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from .package import NAME

_PROGRAMS = Path(sys.base_prefix, "bin")  # of the Python that imports qgis, since a machine may have several builds
# Debian 12's wrapper script passes an option that its own qgis_process does not know.
QGIS_PROCESS = shutil.which("qgis_process.bin", path=_PROGRAMS) or "qgis_process"


class Profile:
    def __init__(self, folder: Path, *, plugin: str = NAME, language: str | None = "en") -> None:
        """Without a `language`, QGIS takes that of its command line or of the system."""
        self.folder = folder
        profile = folder / "profiles" / "default"
        self.plugins = profile / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        (profile / "QGIS").mkdir()
        settings = f"[PythonPlugins]\n{plugin}=true\n"
        if language:
            settings += f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={language}\n"
        # The window would fetch fonts, and QGIS's news, whose setting moved between versions.
        settings += "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        settings += "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        settings += "[fonts]\ndownloadMissingFonts=false\n"
        for major in ("QGIS3", "QGIS4"):
            (profile / "QGIS" / f"{major}.ini").write_text(settings, encoding="utf-8")
        (folder / "runtime").mkdir(mode=0o700)

    @property
    def environment(self) -> dict[str, str]:
        """QGIS's embedded Python takes its library from the first python3 on PATH, so its own comes first."""
        inherited = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}
        return inherited | {
            "PATH": f"{_PROGRAMS}:{os.environ['PATH']}",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(self.folder / "runtime"),
            "XDG_CACHE_HOME": str(self.folder / "cache"),
            "XDG_CONFIG_HOME": str(self.folder / "config"),
            "XDG_DATA_HOME": str(self.folder / "data"),
        }

    def command(self, tool: str, parameters: dict[str, Any], *options: str) -> list[str]:
        return [QGIS_PROCESS, "run", tool, *options, "--", *(f"{name}={value}" for name, value in parameters.items())]

    def attempt(
        self, tool: str, parameters: dict[str, Any], *options: str, **how: Any
    ) -> subprocess.CompletedProcess[str]:
        command = self.command(tool, parameters, *options)
        return subprocess.run(command, env=self.environment, capture_output=True, text=True, check=False, **how)

    def run(self, tool: str, **parameters: Any) -> dict[str, Any]:
        """The tool's results. Raises if it fails."""
        done = self.attempt(tool, parameters, "--json")
        if done.returncode:
            raise RuntimeError(f"{tool} failed:\n{done.stdout}{done.stderr}")
        return dict(json.loads(done.stdout[done.stdout.index("{") :])["results"])
