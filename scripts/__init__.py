"""What the make targets run. Not part of the plugin."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
