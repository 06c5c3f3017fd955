"""What QGIS loads and unloads."""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import TYPE_CHECKING, Callable, Protocol

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .translation import tr

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

_TRANSLATIONS = Path(__file__).parents[1] / "i18n"


def require_packages() -> None:
    """Import pyproj now, on the main thread: a first import in one of Qt's workers can crash QGIS."""
    for package in ("numpy", "pyproj"):
        try:
            importlib.import_module(package)
        except ImportError as error:
            message = tr(
                "Geodesy Toolbox needs the Python package {package}. Install python3-{package} on Linux or with "
                "the OSGeo4W installer, then restart QGIS.",
                package=package,
            )
            raise ImportError(message) from error


class Withdrawable(Protocol):
    def withdraw(self) -> None: ...


class GeodesyPlugin:
    def __init__(
        self,
        iface: QgisInterface | None,
        make_provider: Callable[[], QgsProcessingProvider],
        make_functions: Callable[[], Withdrawable],
        make_menu: Callable[[QgisInterface, QgsProcessingProvider], Withdrawable],
    ) -> None:
        """Keep the makers of the plugin's parts, to be called once their texts can be translated."""
        self._iface = iface
        self._make_provider = make_provider
        self._make_functions = make_functions
        self._make_menu = make_menu
        self._functions: Withdrawable | None = None
        self._translator = QTranslator()
        self._provider: QgsProcessingProvider | None = None
        self._menu: Withdrawable | None = None

    def initProcessing(self) -> None:
        """Register the tools and functions. It is all that qgis_process calls."""
        if self._provider is not None:
            return
        language = QgsApplication.instance().translation() or QgsApplication.locale()  # Only the first knows --lang.
        if self._translator.load(f"geodesy_{language.replace('-', '_')}", str(_TRANSLATIONS)):
            QCoreApplication.installTranslator(self._translator)
        self._provider = self._make_provider()
        self._functions = self._make_functions()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.add_models()
        self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is None or self._provider is None:
            return
        self._provider.add_widgets()
        self._menu = self._make_menu(self._iface, self._provider)

    def unload(self) -> None:
        for part in (self._menu, self._functions):
            if part is not None:
                part.withdraw()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        QCoreApplication.removeTranslator(self._translator)
        self._menu = self._provider = self._functions = None
