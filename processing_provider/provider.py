"""The provider `geodesy` and its tools."""

from __future__ import annotations

import pkgutil

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy_plugin.translation import tr
from . import algorithms
from .declaring.tool import GROUPS, ICONS, Tool


def _tools() -> list[type[Tool]]:
    """The classes of all tools in `algorithms`."""
    # QGIS watches __import__ to learn what to unload. It would miss importlib's modules, and reload stale tools.
    __import__(algorithms.__name__, fromlist=[module.name for module in pkgutil.iter_modules(algorithms.__path__)])
    tools = (tool for tool in Tool.__subclasses__() if tool.__module__.startswith(algorithms.__name__))
    return sorted(tools, key=lambda tool: (GROUPS.index(tool.about.group), tool.about.title))


TOOLS = _tools()


class GeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodesy"

    def name(self) -> str:
        return "Geodesy Toolbox"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "geodesy.svg")

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            self.add_models()

    def add_models(self) -> None:
        """Add the example models. They can find their tools only once the provider is registered."""
        for file in sorted(ICONS.with_name("models").glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(file)):
                model.setGroup(tr("Example models"))
                self.addAlgorithm(model)
