"""The provider `geodesy` and its tools."""

from __future__ import annotations

import pkgutil

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy_plugin.calc import translatable
from ..geodesy_plugin.translation import tr
from . import algorithms
from .declaring.instances import keep_track_of, replace_provider
from .declaring.manual import help_url
from .declaring.place_box import PlaceBoxes
from .declaring.tool import GROUPS, ICONS, Tool
from .support.threads import finish_background_work

# The titles of the example models, by the stems of their files.
_MODELS = {"pointing_lines": translatable("Pointing lines"), "route_crossings": translatable("Route crossings")}


def _tools() -> list[type[Tool]]:
    """The classes of all tools in `algorithms`."""
    # QGIS watches __import__ to learn what to unload. It would miss importlib's modules, and reload stale tools.
    __import__(algorithms.__name__, fromlist=[module.name for module in pkgutil.iter_modules(algorithms.__path__)])
    tools = (tool for tool in Tool.__subclasses__() if tool.__module__.startswith(algorithms.__name__))
    return sorted(tools, key=lambda tool: (GROUPS.index(tool.about.group), tool.about.title))


TOOLS = _tools()


class ExampleModel(QgsProcessingModelAlgorithm):
    """A shipped model, with a translated title and a page in the manual. Its name, and so its id, stays English."""

    def __init__(self, stem: str) -> None:
        super().__init__()
        keep_track_of(self)
        self._stem = stem
        self.is_readable = self.fromFile(str(ICONS.with_name("models") / f"{stem}.model3"))
        self.setGroup(tr("Example models"))

    def createInstance(self) -> ExampleModel:
        return ExampleModel(self._stem)

    def displayName(self) -> str:
        return tr(_MODELS[self._stem])

    def tags(self) -> list[str]:
        return [self.name()]

    def helpUrl(self) -> str:
        return help_url(self._stem)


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
        for model in map(ExampleModel, _MODELS):
            if model.is_readable:
                self.addAlgorithm(model)

    def add_widgets(self) -> None:
        """Add what the dialogs need. Without a window, nothing does."""
        PlaceBoxes.offer()

    def unload(self) -> None:
        """Called by QGIS just before it deletes the provider, also when it quits."""
        PlaceBoxes.withdraw()
        replace_provider(self, GeodesyProvider())
        finish_background_work()
