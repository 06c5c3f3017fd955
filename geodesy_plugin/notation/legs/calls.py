"""A description in running text, divided into its calls.

A call begins at "thence", or where a further bearing and distance clearly follow a whole call. It has its course, and
then a remark. Every figure must be accounted for: one that may be a call, but may also only locate a monument, stays
with its call as a doubt, which stops the run.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property

from ...calc.support import checkpoint
from .figures import read_figures
from .words import Token, kinds_of

_REACH = 80  # tokens that a rule looks ahead or back, which keeps any text quick
_CALL_AFTER_BREAK = re.compile(r";[&,]?(?:[pgvc][^;T]*?[tb]|(?:[pgvc][^;T]*?|aw?)?[CA][^;T]*?l|[bd]t)")
_WITH_DISTANCE = re.compile(r"[bd][^;Tt]*?l")
_OPENS = re.compile(r"(?:^|;[&,]?|[,&O]g|l,?&?|O[^l]*g[^;tl]*)$")
_ARRIVES = re.compile(r"[^;Tf]*?t")
_COUNTS_FROM = re.compile(r"[^;Tt]*?f|.,?l?o")
_BEARS = re.compile(r"r[o,]?l?$")
_CHORD = re.compile(r"H[^blx;t]*(?:l[^blx;tRADHG]*)?$")
_RADIAL = re.compile(r"G[^blx;]*ro?$")
_HEADING = re.compile(r"\b(?:following|courses|calls|as follows)\b", re.IGNORECASE)


@dataclass
class Call:
    """The tokens from one call's start to the next one's. The first may be the opening, which has no course."""

    text: str
    tokens: list[Token] = field(default_factory=list)
    is_opening: bool = False
    remark_from: int | None = None  # the token after its course
    doubts: list[int] = field(default_factory=list)
    end: int = 0  # in the text

    @cached_property
    def kinds(self) -> str:
        return kinds_of(self.tokens)

    @property
    def words(self) -> str:
        return self.text[self.tokens[0].start : self.end].strip(" ;,:")

    def quote(self, first: Token, last: Token | None = None) -> str:
        return self.text[first.start : (last or first).end]


def divide(text: str, *, has_opening: bool) -> list[Call]:
    """The calls of a plain text. With `has_opening`, words before the first call say where it begins."""
    tokens = read_figures(text)
    kinds = kinds_of(tokens)
    calls = [Call(text, is_opening=has_opening, remark_from=0 if has_opening else None)]
    start = 0  # of the last call
    seen: set[str] = set()  # the kinds in its course
    is_after_witness = False

    def begin(at: int) -> None:
        nonlocal start, is_after_witness
        last = calls[-1]
        last.tokens, last.end = tokens[start:at], tokens[at].start
        is_heading = seen.isdisjoint("bltx?") and (seen <= set("Tg,;&") or _HEADING.search(last.words))
        if is_heading and not last.is_opening:
            calls.pop()
        calls.append(Call(text))
        start, is_after_witness = at, False
        seen.clear()

    for position, kind in enumerate(kinds):
        checkpoint()
        call = calls[-1]
        if call.remark_from is None and _course_ends(seen, kind, kinds[position - 1]):
            call.remark_from = position - start
        if kind == "T" or (
            kind == ";" and call.remark_from is not None and _CALL_AFTER_BREAK.match(kinds, position, position + _REACH)
        ):
            begin(position)
        elif call.remark_from is not None and kind in "bd":
            before = kinds[max(start, position - _REACH) : position]
            role = _role(before, kinds[position : position + _REACH], is_after_witness)
            if role == "call":
                begin(position)
            elif role == "doubt":
                call.doubts.append(position - start)
            is_after_witness |= role == "witness"
        if calls[-1].remark_from is None:
            seen.add(kind)
    calls[-1].tokens, calls[-1].end = tokens[start:], len(text)
    return [call for call in calls if call.tokens]


def _course_ends(seen: set[str], kind: str, previous: str) -> bool:
    """Whether a course is whole before a token. A curve's figures run on until it arrives somewhere."""
    if kind == "B" and "t" in seen:
        return True
    if not seen.isdisjoint("CRAH"):
        return kind in "t;" and not seen.isdisjoint("lx")
    return "l" in seen and not seen.isdisjoint("bd") and (kind in "t;" or (kind in "bd" and previous in "l,&"))


def _role(before: str, after: str, is_after_witness: bool) -> str:
    """What a bearing in a remark is: a call, the way to a witness such as a tree, a doubt, or else just words."""
    if (after[0] == "d" or _RADIAL.search(before)) and not _WITH_DISTANCE.match(after):
        return "words"
    follows_break = before.endswith(";")
    arrives = _ARRIVES.match(after)
    if _CHORD.search(before):
        return "doubt" if arrives else "words"
    if _COUNTS_FROM.match(after):
        return "doubt" if arrives or follows_break else "words"
    if _BEARS.search(before) or (is_after_witness and not follows_break):
        return "doubt" if arrives else "witness"
    return "call" if arrives or (_OPENS.search(before) and not is_after_witness) else "doubt"
