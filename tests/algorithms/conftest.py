from support.showing import project

__all__ = ["project"]
