"""How soon a tool returns after Cancel is pressed, and how long its progress can stand still before that."""

import threading
import time

import numpy as np
from qgis.core import QgsProcessingFeedback

from geodesy_toolbox.processing_provider.support.threads import finish_background_work

from .timing import run_here


def cancel_after(seconds, tool, parameters):
    feedback, steps, pressed = QgsProcessingFeedback(), [], []
    feedback.progressChanged.connect(lambda _: steps.append(time.perf_counter()))
    timer = threading.Timer(seconds, lambda: (pressed.append(time.perf_counter()), feedback.cancel()))
    timer.start()
    steps.append(time.perf_counter())
    finished = run_here(tool, parameters, feedback)
    returned = time.perf_counter()
    timer.cancel()
    finish_background_work()
    if finished:
        raise RuntimeError(f"{tool} ran to its end")
    return returned - pressed[0], np.diff([*steps, pressed[0]]).max()
