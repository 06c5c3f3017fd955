"""One run of a tool: its arguments, its log and progress, and its problems."""

from .arguments import DEFAULT_MAX_LENGTH, Arguments
from .job import Job

__all__ = ["DEFAULT_MAX_LENGTH", "Arguments", "Job"]
