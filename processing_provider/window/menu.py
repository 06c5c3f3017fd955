"""The plugin's menu, and the ruler's button. What they open is imported on first use, so that QGIS starts no slower."""

from __future__ import annotations

from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING, Callable

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ...geodesy_plugin.translation import tr
from ..declaring.manual import page_url
from ..declaring.tool import ICONS

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .ruler import RulerTool


class Menu:
    def __init__(self, iface: QgisInterface, provider: QgsProcessingProvider) -> None:
        self._iface = iface
        self._title = provider.name()
        self._ruler: RulerTool | None = None
        self._menu = menu = iface.vectorMenu().addMenu(provider.icon(), self._title)

        self._ruler_action = action = menu.addAction(QIcon(str(ICONS / "ruler.svg")), tr("Geodesic ruler"))
        action.setObjectName("geodesyRuler")
        action.setCheckable(True)
        action.triggered.connect(self._switch_ruler)
        iface.addToolBarIcon(action)
        menu.addSeparator()

        tools = sorted(provider.algorithms(), key=lambda tool: (tool.group(), tool.displayName()))
        for title, members in groupby(tools, key=lambda tool: tool.group()):
            group = menu.addMenu(title)
            for tool in members:
                group.setIcon(tool.icon())
                _add_entry(group, tool.icon(), f"{tool.displayName()}…", partial(_open_dialog, tool.id()))
        menu.addSeparator()

        icon = QgsApplication.getThemeIcon
        _add_entry(menu, icon("/mActionAddGroup.svg"), tr("Load the samples"), self._load_samples)
        _add_entry(menu, icon("/mActionStart.svg"), tr("First lesson"), partial(self._open_page, "lesson"))
        _add_entry(menu, icon("/mActionHelpContents.svg"), tr("Manual"), partial(self._open_page, "tools"))

    def withdraw(self) -> None:
        if self._ruler is not None:
            self._ruler.withdraw()
            self._ruler = None
        self._iface.removeToolBarIcon(self._ruler_action)
        self._iface.vectorMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def _switch_ruler(self, is_on: bool) -> None:
        from .ruler import RulerTool

        if self._ruler is None:
            self._ruler = RulerTool(self._iface, self._ruler_action)
        self._ruler.switch(is_on)

    def _load_samples(self) -> None:
        from .samples import load_samples

        try:
            load_samples()
        except OSError as error:
            self._warn(tr("The samples could not be loaded: {reason}", reason=error))

    def _open_page(self, name: str) -> None:
        try:
            url = page_url(name)
        except OSError as error:
            self._warn(tr("The manual could not be opened: {reason}", reason=error))
            return
        if not QDesktopServices.openUrl(QUrl(url)):
            self._warn(tr("No browser could be started. The page is at {address}", address=url))

    def _warn(self, message: str) -> None:
        self._iface.messageBar().pushWarning(self._title, message)


def _add_entry(menu: QMenu, icon: QIcon, text: str, act: Callable[[], None]) -> None:
    menu.addAction(icon, text).triggered.connect(lambda _checked: act())


def _open_dialog(tool_id: str) -> None:
    import processing  # Another plugin, which may load after this one.

    processing.execAlgorithmDialog(tool_id)
