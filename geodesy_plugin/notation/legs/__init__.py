"""The legs of a traverse as people write them: one on each line, in the cells of a table, or as a deed's running text.

A deed goes through one grammar. Its text becomes `words`, which join into `figures`. Those are divided into `calls`,
each of which gives a leg (`courses`). `descriptions` tells the tie lines from the sides. A wrong leg is far worse than
a stop, so whatever has no certain meaning raises an `InputError` that quotes it.
"""

from .descriptions import Description, LegError, read_legs
from .figures import unit_sizes
from .lines import Leg, LegText, Measures, read_leg

__all__ = ["Description", "Leg", "LegError", "LegText", "Measures", "read_leg", "read_legs", "unit_sizes"]
