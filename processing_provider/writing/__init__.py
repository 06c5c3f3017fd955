"""From arrays to a result that is stored whole or not at all."""

from .meeting_points import MeetingPoints, no_single_crossing
from .side_file import SideFile
from .writer import Output

__all__ = ["MeetingPoints", "Output", "SideFile", "no_single_crossing"]
