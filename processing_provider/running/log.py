"""What a run tells the user."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ..support.compat import push_warning


class Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback

    def inform(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        push_warning(self._feedback, message)
