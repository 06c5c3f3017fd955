"""Finding what is nearest without measuring everything."""

from .pairs import Block, Pairing, summarise

__all__ = ["Block", "Pairing", "summarise"]
