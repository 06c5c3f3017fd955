"""What the plugin adds to QGIS's window: its menu, the ruler and the samples. qgis_process never imports it."""

from .menu import Menu

__all__ = ["Menu"]
