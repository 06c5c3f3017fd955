"""The manual's `qgis_process` commands, run within one QGIS to spare each its seconds of starting up."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QLocale

from .. import ROOT
from ..headless import headless_qgis


@dataclass(frozen=True)
class Run:
    """What a command gave. `files` are its outputs, in the order in which it names them."""

    log: list[str]
    files: list[Path]
    results: dict[str, Any]


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []

    def pushInfo(self, info: str) -> None:
        self.lines.append(info)

    def pushWarning(self, warning: str) -> None:
        self.lines.append(f"WARNING: {warning}")

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.lines.append(f"ERROR: {error}")


@contextmanager
def qgis_with_the_tools() -> Iterator[None]:
    """Start QGIS with its own tools and the plugin's, in English."""
    from qgis.analysis import QgsNativeAlgorithms

    with headless_qgis():
        import geodesy_toolbox

        QLocale.setDefault(QLocale("en_US"))
        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
        plugin = geodesy_toolbox.classFactory(None)
        plugin.initProcessing()
        try:
            yield
        finally:
            plugin.unload()


@contextmanager
def working_in(folder: Path) -> Iterator[None]:
    """Work in a folder that has the samples and models, as the plugin's own does."""
    folder.mkdir(parents=True, exist_ok=True)
    links = [folder / "samples", folder / "models"]
    for link in links:
        link.unlink(missing_ok=True)
        link.symlink_to(ROOT / link.name)
    before = Path.cwd()
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(before)
        for link in links:
            link.unlink()


def commands_in(script: str) -> list[str]:
    return re.findall(r"^qgis_process run (?:.*\\\n|[^\n\"]|\"[^\"]*\")*", script, re.MULTILINE)


def run(command: str) -> Run:
    """Run `qgis_process run TOOL -- NAME=value …`. As there, every value reaches the tool as text."""
    _, _, name, _, *settings = shlex.split(command.replace("\\\n", " "))
    parameters = dict(setting.split("=", 1) for setting in settings)
    tool = _tool(name)
    if unknown := parameters.keys() - {each.name() for each in tool.parameterDefinitions()}:
        raise ValueError(f"{name} has no parameter {', '.join(unknown)}")
    context = QgsProcessingContext()
    is_accepted, message = tool.checkParameterValues(parameters, context)
    if not is_accepted:
        raise ValueError(f"{command}\n{message}")
    log = _Log()
    results, is_successful = tool.run(parameters, context, log)
    if not is_successful:
        raise RuntimeError("\n".join([command, *log.lines]))
    files = [
        Path(value).absolute() for key, value in parameters.items() if tool.parameterDefinition(key).isDestination()
    ]
    return Run(log.lines if name.startswith("geodesy:") else [], files, results)  # QGIS's own logs vary.


def _tool(name: str) -> Any:
    if not name.endswith(".model3"):
        return QgsApplication.processingRegistry().createAlgorithmById(name)
    model = QgsProcessingModelAlgorithm()
    if not model.fromFile(name):
        raise OSError(f"Could not read {name}")
    return model
