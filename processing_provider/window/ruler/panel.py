"""The ruler's panel: its settings, a row for each leg, and the total."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsSettings
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....geodesy_plugin.translation import tr
from ...declaring.common_columns import COURSE
from ...running.units import AZIMUTH_UNITS, KILOMETRE, NORTH_NAMES, UNITS
from .legs import Legs

_SETTINGS = "geodesy_toolbox/ruler"
_DEFAULTS = {"UNITS": UNITS.index(KILOMETRE)}  # The others start at their first option.


class Panel(QgsDockWidget):
    options_changed = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(tr("Geodesic ruler"), parent)
        self.setObjectName("geodesyRulerPanel")
        self.setWidget(QWidget(self))
        self._cells: list[tuple[str, ...]] = []
        column, settings, buttons = QVBoxLayout(self.widget()), QGridLayout(), QHBoxLayout()

        self._boxes = {
            name: self._make_box(name, title, options)
            for name, title, options in (
                ("METHOD", tr("Method"), [tr("Geodesic"), tr("Rhumb line")]),
                ("NORTH", tr("North"), [tr(name) for name in NORTH_NAMES]),
                ("UNITS", tr("Distance units"), [tr(unit.name) for unit in UNITS]),
                ("AZIMUTH_UNITS", tr("Azimuth units"), [tr(unit.name) for unit in AZIMUTH_UNITS]),
            )
        }
        for place, box in enumerate(self._boxes.values()):
            settings.addWidget(box, *divmod(place, 2))
        column.addLayout(settings)

        self._table = _make_table(self)
        self._total, self._warnings, self._facts = (_make_label(self, name) for name in ("total", "warnings", "facts"))
        self._total.setStyleSheet("font-weight: bold")
        self._warnings.setStyleSheet("color: #222222; background: #ffe9a8; padding: 4px")
        for widget in (self._table, self._total, self._warnings, self._facts):
            column.addWidget(widget)

        self.copy_button = _make_button(self, "copy", "/mActionEditCopy.svg", tr("Copy"))
        self.save_button = _make_button(self, "save", "/mActionCreateMemory.svg", tr("Save as layer"))
        self.clear_button = _make_button(self, "clear", "/mActionDeleteSelected.svg", tr("Clear all"))
        for button in (self.copy_button, self.save_button, self.clear_button):
            buttons.addWidget(button)
        column.addLayout(buttons)

    def options(self) -> dict[str, int]:
        """The settings, as parameters of Measure."""
        return {name: box.currentIndex() for name, box in self._boxes.items()}

    def show_legs(self, legs: Legs, clicks: int) -> None:
        """Show the legs between so many clicks, and any that follows the pointer."""
        self._fill_table(legs.cells())
        self._total.setText(tr("Total: {distance}", distance=legs.total()))
        self._warnings.setText("\n".join(legs.warnings))
        self._warnings.setVisible(bool(legs.warnings))
        hint = tr("Click on the map. Backspace takes a point back, Esc clears, and a right click ends.")
        self._facts.setText(" ".join(legs.facts) if clicks else hint)
        self.copy_button.setEnabled(clicks > 1)
        self.save_button.setEnabled(clicks > 1)
        self.clear_button.setEnabled(clicks > 0)

    def _fill_table(self, cells: list[tuple[str, ...]]) -> None:
        """Rewrite only the rows that differ, since it is called whenever the pointer moves."""
        before, self._cells = self._cells, cells
        self._table.setRowCount(len(cells))
        for row, texts in enumerate(cells):
            if before[row : row + 1] != [texts]:
                for column, text in enumerate(texts):
                    item = QTableWidgetItem(text)
                    item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                    self._table.setItem(row, column, item)
        if len(cells) > len(before):
            self._table.scrollToBottom()

    def _make_box(self, name: str, title: str, options: list[str]) -> QComboBox:
        box = QComboBox(self)
        box.setObjectName(name)
        box.setToolTip(title)
        box.setAccessibleName(title)
        box.addItems(options)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(12)
        remembered = str(QgsSettings().value(f"{_SETTINGS}/{name}", _DEFAULTS.get(name, 0)))
        box.setCurrentIndex(next((index for index in range(len(options)) if str(index) == remembered), 0))
        box.currentIndexChanged.connect(self._remember_options)
        return box

    def _remember_options(self, _index: int) -> None:
        for name, option in self.options().items():
            QgsSettings().setValue(f"{_SETTINGS}/{name}", option)
        self.options_changed.emit()


def _make_table(parent: QWidget) -> QTableWidget:
    table = QTableWidget(0, len(COURSE), parent)
    table.setHorizontalHeaderLabels([tr(column.label) for column in COURSE])
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    table.horizontalHeader().setResizeContentsPrecision(0)  # by the rows in sight
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
    table.setWordWrap(False)
    return table


def _make_label(parent: QWidget, name: str) -> QLabel:
    label = QLabel(parent)
    label.setObjectName(name)
    label.setTextFormat(Qt.TextFormat.PlainText)  # The name of a CRS is the user's text.
    label.setWordWrap(True)
    return label


def _make_button(parent: QWidget, name: str, icon: str, text: str) -> QPushButton:
    button = QPushButton(QgsApplication.getThemeIcon(icon), text, parent)
    button.setObjectName(name)
    return button
