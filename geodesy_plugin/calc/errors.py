"""The error for input that cannot be worked with."""

from __future__ import annotations

from functools import partial


def translatable(text: str) -> str:
    """Mark text for the translation files. It is translated later, where it is shown."""
    return text


class InputError(ValueError):
    """Bad input. Its template and values stay apart, so that the message can be translated before it is filled in."""

    def __init__(self, template: str, **values: object) -> None:
        super().__init__(template.format(**values))
        self.template = template
        self.values = values

    def __reduce__(self) -> tuple[partial[InputError], tuple[()]]:
        return partial(type(self), self.template, **self.values), ()
