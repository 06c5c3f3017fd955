"""Works the real QGIS window as a user would. It runs inside QGIS, and reports to the folder in WINDOW_SESSION."""

import importlib
import json
import os
import re
import time
import traceback
from pathlib import Path

import processing
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit, QTextEdit, QToolButton, QTreeView

FOLDER = Path(os.environ["WINDOW_SESSION"])
NAME = "geodesy_toolbox"
LEFT = Qt.MouseButton.LeftButton

_questions = []


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError
        QTest.qWait(20)
    return found


def is_idle():
    return not QgsApplication.taskManager().countActiveTasks()


def layers():
    return set(QgsProject.instance().mapLayers().values())


def sample(name):
    return str(Path(QgsApplication.qgisSettingsDirPath(), "python", "plugins", NAME, "samples", name))


def set_project_crs(definition):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(definition))
    QTest.qWait(20)


def photograph(name, widget=None):
    QTest.qWait(100)
    wait_until(lambda: not utils.iface.mapCanvas().isDrawing())
    (widget or utils.iface.mainWindow()).grab().save(str(FOLDER / f"{name}.png"))


def open_dialog(tool, parameters=None, typed=None):
    dialog = processing.createAlgorithmDialog(f"geodesy:{tool}", parameters or {})
    dialog.resize(950, 700)
    dialog.show()
    for name, text in (typed or {}).items():
        type_into(dialog.mainWidget().wrappers[name], text)
    return dialog


def line_of(box):
    return box.wrappedWidget().findChild(QLineEdit)


def type_into(box, text):
    line_of(box).clear()
    QTest.keyClicks(line_of(box), text)


def click_place(dialog, name, right=0, up=0):
    """Press a box's button, and click so many pixels from the middle of the map. Gives the map's point there."""
    canvas = utils.iface.mapCanvas()
    buttons = dialog.mainWidget().wrappers[name].wrappedWidget().findChildren(QToolButton)
    QTest.mouseClick(next(button for button in buttons if button.text() == "…"), LEFT)
    pixel = canvas.viewport().rect().center() + QPoint(right, -up)
    point = canvas.getCoordinateTransform().toMapCoordinates(pixel)
    QTest.mouseClick(canvas.viewport(), LEFT, pos=pixel)
    return point


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def press_run(dialog, picture=None):
    """Run a dialog to its end, and close it. Gives its log and its numbers."""
    ends = []
    dialog.algorithmFinished.connect(lambda _, results: ends.append(results))
    dialog.runButton().click()
    wait_until(lambda: ends)
    seen = {name: value for name, value in ends[0].items() if isinstance(value, (int, float))}
    seen["log"] = log_of(dialog)
    if picture:
        photograph(picture, dialog)
    dialog.close()
    return seen


def in_next_dialog(opening, use):
    """Use the tool's dialog that an action opens, even if that action waits for it to close."""
    outcomes = []
    before = _tool_dialogs()

    def look():
        if opened := _tool_dialogs() - before:
            timer.stop()
            dialog = opened.pop()
            outcomes.append(_outcome_of(lambda: use(dialog)))
            if not sip.isdeleted(dialog):
                dialog.close()

    timer = QTimer(interval=50, timeout=look)
    timer.start()
    opening()
    return wait_until(lambda: outcomes)[0]


def reopen_from_history(use):
    """Double-click the newest run in the History, and use its dialog."""

    def double_click():
        history = next(each for each in _windows() if "HistoryDialog" in each.metaObject().className())
        tree = history.findChild(QTreeView)
        tree.expandAll()
        newest = tree.model().index(0, 0)
        while tree.model().rowCount(newest):
            newest = tree.model().index(0, 0, newest)
        for click in (QTest.mouseClick, QTest.mouseDClick):
            click(tree.viewport(), LEFT, pos=tree.visualRect(newest).topLeft() + QPoint(40, 5))
        if not sip.isdeleted(history):
            history.close()

    QTimer.singleShot(300, double_click)
    return in_next_dialog(utils.plugins["processing"].openHistory, use)


def start(module, names):
    """Take the named steps of a module, or else all its STEPS, and quit."""

    def take_steps():
        utils.iface.mainWindow().resize(1400, 850)
        QgsSettings().setValue("app/projections/promptWhenMultipleTransformsExist", False)
        session = importlib.import_module(module)
        steps = [getattr(session, name) for name in names] or session.STEPS
        watchdog = QTimer(interval=1000, timeout=_dismiss_questions)
        watchdog.start()
        report = {step.__name__: _outcome_of(step) for step in steps}
        report["questions"] = _questions
        (FOLDER / "report.json").write_text(json.dumps(report))
        QgsProject.instance().clear()
        wait_until(is_idle)  # Otherwise QGIS asks whether to quit.
        utils.iface.actionExit().trigger()

    QTimer.singleShot(0, take_steps)


def _dismiss_questions():
    """Note and close any box that waits for an answer, such as that for an error in Python."""
    box = QgsApplication.activeModalWidget()
    if box and not re.search("Algorithm|History|Modeler", box.metaObject().className()):
        texts = [each.toPlainText() for each in box.findChildren(QTextEdit)]
        _questions.append([box.windowTitle(), *texts, "".join(traceback.format_stack())])
        box.grab().save(str(FOLDER / f"question{len(_questions)}.png"))
        box.close()


def _outcome_of(step):
    try:
        return step()
    except Exception:
        return {"error": traceback.format_exc()}


def _windows():
    return [each for each in QgsApplication.topLevelWidgets() if each.isVisible()]


def _tool_dialogs():
    return {each for each in _windows() if hasattr(each, "runButton")}
