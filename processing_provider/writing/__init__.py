"""From arrays to a result that is stored whole or not at all."""

from .side_file import SideFile
from .writer import Output

__all__ = ["Output", "SideFile"]
