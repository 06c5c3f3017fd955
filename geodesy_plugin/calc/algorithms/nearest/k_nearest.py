"""The k nearest targets so far, and so what another has to beat."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Floats, Ints, place_in_group, starts_group

SEVERAL = -1  # in place of a target


class KNearest:
    """For each origin, the targets that are best so far, each with a score that it is sure to reach. Low is good."""

    def __init__(self, origins: int, targets: int, wanted: int, worst: float) -> None:
        self._stride, self._wanted = targets + 1, wanted
        self._worst = np.full(origins, float(worst))
        self._pairs = np.empty(0, dtype=np.int64)
        self._scores = np.empty(0)

    def to_beat(self, origin: Ints, target: Ints) -> Floats:
        """The score of the last target that is wanted, or the target's own if that is better."""
        worst = self._worst[origin]
        if self._wanted == 1 or not len(self._pairs):
            return worst
        pairs = origin * self._stride + target
        at = np.minimum(np.searchsorted(self._pairs, pairs), len(self._pairs) - 1)
        return np.where(self._pairs[at] == pairs, self._scores[at], worst)

    def offer(self, origin: Ints, target: Ints, score: Floats) -> None:
        better = np.flatnonzero(score < self.to_beat(origin, target))
        if not len(better):
            return
        if self._wanted == 1:  # Then it does not matter whose score it is.
            np.minimum.at(self._worst, origin[better], score[better])
            return
        pairs = np.concatenate([self._pairs, origin[better] * self._stride + target[better]])
        order = np.argsort(pairs, kind="stable")
        firsts = np.flatnonzero(starts_group(pairs[order]))
        scores = np.minimum.reduceat(np.concatenate([self._scores, score[better]])[order], firsts)
        pairs = pairs[order[firsts]]

        origin = pairs // self._stride
        last = np.lexsort((scores, origin))[place_in_group(origin) == self._wanted - 1]
        self._worst[origin[last]] = scores[last]
        leading = scores <= self._worst[origin]
        self._pairs, self._scores = pairs[leading], scores[leading]
