"""Which things belong together, by way of any links between them."""

from __future__ import annotations

import numpy as np

from .arrays import Ints
from .progress import checkpoint


class DisjointSets:
    """Union-find on arrays. Each member points to an earlier one of its set, and the first to itself."""

    def __init__(self, parent: Ints) -> None:
        self._parent = parent

    def find(self, members: Ints) -> Ints:
        """The first member of each one's set. Pointers jump ahead on the way."""
        found = self._parent[members]
        while not np.array_equal(above := self._parent[found], found):
            self._parent[members] = found = above
        return found

    def unite(self, one: Ints, other: Ints) -> None:
        while len(one):
            checkpoint()
            one, other = self.find(one), self.find(other)
            differ = one != other
            one, other = np.minimum(one, other)[differ], np.maximum(one, other)[differ]
            np.minimum.at(self._parent, other, one)
            self.find(other)  # All links of a new chain are among these, so it halves with each jump.
