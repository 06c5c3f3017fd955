"""What a run tells the user."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ...geodesy_plugin.notation.remarks import Remark
from ...geodesy_plugin.translation import tr
from ..support.compat import push_warning


class Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._topics: set[str] = set()
        self._answers: list[str] = []

    def inform(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        push_warning(self._feedback, message)

    def remark(self, remark: Remark) -> None:
        (self.warn if remark.is_warning else self.inform)(tr(remark.template, **remark.values))

    def warn_once(self, topic: str, message: str) -> None:
        """Warn only the first time for a topic, since every batch may find it anew."""
        if topic not in self._topics:
            self._topics.add(topic)
            self.warn(message)

    def answer(self, message: str) -> None:
        """Keep a sentence for the end of the log, where it follows all warnings. A run that fails gives none."""
        self._answers.append(message)

    def give_answers(self) -> None:
        for message in self._answers:
            self.inform(message)
