"""How soon a tool returns after Cancel is pressed, and how long its progress can stand still before that."""

import threading
import time

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QThreadPool

from geodesy_toolbox.processing_provider.provider import TOOLS


def cancel_after(seconds, tool, parameters):
    algorithm = next(each for each in TOOLS if each.about.id == tool)().create()
    context, feedback, steps, pressed = QgsProcessingContext(), QgsProcessingFeedback(), [], []
    feedback.progressChanged.connect(lambda _: steps.append(time.perf_counter()))
    threading.Timer(seconds, lambda: (pressed.append(time.perf_counter()), feedback.cancel())).start()
    steps.append(time.perf_counter())
    _, finished = algorithm.run({name: str(value) for name, value in parameters.items()}, context, feedback)
    delay = time.perf_counter() - pressed[0]
    QThreadPool.globalInstance().waitForDone()
    if finished:
        raise RuntimeError(f"{tool} ran to its end")
    return delay, np.diff(steps).max()
