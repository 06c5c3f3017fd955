"""A whole text of legs: a list with one on each line, or a deed with its tie lines and its sides."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import accumulate
from typing import NamedTuple

from ...calc import InputError, translatable
from ...calc.support import checkpoint
from ..remarks import warning
from .calls import Call, divide
from .courses import NO_CURVE, announced_curve, doubt, read_course, refuse_unused, stray_words
from .figures import unit_sizes
from .lines import Leg, Measures, NoLeg, TwoReadings, read_leg, split_leg
from .words import plain_text

_LINE = translatable("Line {number} of the legs, '{text}'")
_CALL = translatable("Call {number} of the deed, '{text}'")
_OPENING = translatable("The start of the deed, '{text}'")
_QUOTED = 200  # characters
_CLOSES = 0.03  # the share of their length within which legs are taken to return to their start
_RUNNING_TEXT = re.compile(r"\b(?:thence|com|beg(?:in(?:ning)?)?|commenc(?:e|ing))\b", re.IGNORECASE)
_BARE_LEG = re.compile(r"""[\d°'".,-]+[ \t;][\d°'" \t.,;-]*\d(?: ?(?:m|ft))?""")
_COMMENT = re.compile(r"\s*#(?!\d)")
_ARRIVAL = re.compile(r"[fo]a?w{0,2}B|(B)")  # but not "north of the point of beginning"
_SAYS_TIE = re.compile(r"\bcommenc|\b(?:true|real|actual|principal) (?:point|place|beg)", re.IGNORECASE)


class LegError(InputError):
    """Wraps the reason why a leg cannot be read, so that the reason is translated too."""

    def __init__(self, template: str, **values: object) -> None:
        super().__init__(template, **values)
        self.reason: InputError = self

    def __str__(self) -> str:
        return f"{self.args[0]}: {self.reason.args[0]}"


class Description(NamedTuple):
    legs: list[Leg]
    names: list[tuple[int, str]]  # each leg's line or call: its number and its words
    naming: str = _LINE  # the template that those fill in
    is_in_words: bool = False  # whether the grammar was needed, so that the user should see what it made of them
    ties: tuple[str, ...] = ()  # the words of the calls that lead to the point of beginning
    lacks_last_leg: bool = False
    returns: bool = False  # to its point of beginning


def read_legs(text: str, measures: Measures) -> Description:
    """Read legs from any text. What is a list of bare legs is never taken for a deed."""
    lines = [(number, line.strip()) for number, line in enumerate(text.splitlines(), 1) if not _COMMENT.match(line)]
    is_deed = any(_RUNNING_TEXT.search(line.partition("# ")[0]) for _, line in lines)
    found = Description([], [])
    for number, line in lines:
        checkpoint()
        if not (bare := line.partition("#")[0].strip()):
            continue
        with _naming(_LINE, number, bare):
            try:
                parts = split_leg(bare, measures.azimuth)
            except InputError as error:
                if is_deed:
                    break
                if isinstance(error, TwoReadings):
                    raise
                legs = _line_in_words(line, found.legs[-1].heading if found.legs else math.nan, measures, error)
                found = found._replace(is_in_words=True)
            else:
                legs = [read_leg(parts, measures)]
        found.legs.extend(legs)
        found.names.extend([(number, bare[:_QUOTED])] * len(legs))
    else:
        return found
    for (number, line), (_, following) in zip(lines, [*lines[1:], (0, "")]):
        # In running text a bare leg would pass for a remark. But numbers whose unit is on the next line are no leg.
        if _BARE_LEG.fullmatch(line[:_QUOTED]) and not any(unit_sizes(re.split(r"\W", following)[0])):
            with _naming(_LINE, number, line):
                raise InputError("In a deed, a bearing needs its letters, as in N 45°30' E.")
    return _read_deed(plain_text(" ".join(line for _, line in lines)), measures)


def _line_in_words(line: str, heading: float, measures: Measures, error: InputError) -> list[Leg]:
    """The legs on one line of a list. Without a bearing and a length in it, the `error` of a bare leg says more."""
    calls = divide(plain_text(re.split(r"#(?!\d)", line)[0]), has_opening=False)
    kinds = calls[0].kinds if calls else ""
    has_figures = re.search("[bdvC].*[ln]|l.*[bd]", kinds[:_QUOTED]) or ("?" in kinds and isinstance(error, NoLeg))
    if not has_figures or re.search(r"\s-\d", line):
        raise error
    legs, curve = [], NO_CURVE
    for call in calls:
        leg, curve = read_course(call, curve, heading, measures)
        if strays := stray_words(call):
            raise doubt(call, strays[0])
        legs.append(leg)
        heading = leg.heading
    refuse_unused(curve)
    return legs


def _read_deed(text: str, measures: Measures) -> Description:
    calls = divide(text, has_opening=True)
    opening = calls.pop(0) if calls[0].is_opening else Call(text)
    if strays := stray_words(opening):
        with _naming(_OPENING, 0, opening.words):
            raise doubt(opening, strays[0])
    calls = _without_closing_words(calls)
    ends = [at + 1 for at, call in enumerate(calls[:-1]) if _reaches_the_beginning(call, calls[at + 1])]
    tie_count = ends[0] if ends else 0
    openings = {at + 1 for at, call in enumerate(calls) if "O" in call.kinds}
    second_parcels = {*ends, *openings} - {tie_count}
    last = calls[-1] if calls else opening
    if lacks_last_leg := len(calls) > tie_count + 2 and bool(re.match("[^bdlx?CRAHn]*tw?a?w?B", last.kinds)):
        template = translatable("The last call, '{text}', has no bearing and no distance, and was left out.")
        measures.remarks.append(warning(template, text=calls.pop().words[:_QUOTED]))

    ties: list[Leg] = []
    sides: list[Leg] = []
    heading, curve = math.nan, announced_curve(opening, 0)
    for at, call in enumerate(calls):
        checkpoint()
        is_tie = at < tie_count
        with _naming(_CALL, at + 1, call.words):
            if at in second_parcels:
                raise _second_parcel()
            try:
                leg, curve = read_course(call, curve, heading, measures)
            except InputError:
                if not is_tie:  # A tie is not drawn, so it need not be readable.
                    raise
                heading, curve = math.nan, NO_CURVE
            else:
                heading = leg.heading
                (ties if is_tie else sides).append(leg)
            _refuse_strays(call, is_tie=is_tie, is_last=call is last)
            if call is last and _arrival(call) is None:
                refuse_unused(curve)
    if tie_count:
        with _naming(_CALL, tie_count + 1, calls[tie_count].words):
            _check_ties(ties if len(ties) == tie_count else [], sides, text[: calls[tie_count].tokens[0].start])
    elif unnamed := _count_unnamed_ties(sides):
        template = translatable(
            "The deed closes only from call {number} on. If the calls before it just lead to the point of beginning, "
            "remove them: they were drawn as sides."
        )
        measures.remarks.append(warning(template, number=unnamed + 1))
    _check_units(calls[tie_count:], measures)
    names = [(at + 1, call.words[:_QUOTED]) for at, call in enumerate(calls)]
    tie_words = tuple(words for _, words in names[:tie_count])
    return Description(sides, names[tie_count:], _CALL, True, tie_words, lacks_last_leg, _arrival(last) is not None)


def _without_closing_words(calls: list[Call]) -> list[Call]:
    """The calls without what only looks like one after the end, such as "; with the right to use the well"."""
    for at in reversed(range(len(calls))):
        if _arrival(calls[at]) is not None:
            return calls[: at + 1]
        if re.search("[Tb]|dl", calls[at].kinds):
            break
    return calls


def _arrival(call: Call) -> int | None:
    """The token at which a call says that it ends at the point of beginning."""
    start = call.kinds.find("t") + 1 or call.remark_from or len(call.kinds)
    return next((match.start() for match in _ARRIVAL.finditer(call.kinds, start) if match[1]), None)


def _reaches_the_beginning(call: Call, following: Call) -> bool:
    return _arrival(call) is not None or re.match("T,?g?faw?B", following.kinds) is not None


def _refuse_strays(call: Call, *, is_tie: bool, is_last: bool) -> None:
    """Stop at words that may be a course, unless they come before the point of beginning or after the return to it."""
    arrival = _arrival(call)
    for stray in stray_words(call):
        if not (is_last if arrival is not None and stray > arrival else is_tie):
            raise doubt(call, stray)


def _check_units(calls: list[Call], measures: Measures) -> None:
    """Warn where some distances name no unit, and others one that is not the run's."""
    lengths = [token.value for call in calls for token in call.tokens if token.kind == "l"]
    sizes = {length.metres or (length.feet or 0) * measures.foot for length in lengths}
    if 0 in sizes and sizes - {0, measures.unit}:
        template = translatable("Some distances of the deed name no unit, and were read in the distance units.")
        measures.remarks.append(warning(template))


def _check_ties(ties: list[Leg], sides: list[Leg], words: str) -> None:
    """Stop unless the legs up to the first point of beginning only lead to it, and are no sides."""
    if ties and (_gap(ties) < _CLOSES or _gap(ties + sides) < min(_CLOSES, _gap(sides) / 3)):
        raise _second_parcel()
    if not _SAYS_TIE.search(words) and _gap(sides) > _CLOSES:
        raise _second_parcel()


def _count_unnamed_ties(legs: list[Leg]) -> int:
    """How many legs lead to the station at which the others close, far better than all of them do."""
    stations = [0j, *accumulate(cmath.rect(leg.distance, math.radians(leg.azimuth)) for leg in legs)]
    gaps = [abs(stations[-1] - station) for station in stations[:-3]]  # A parcel has three sides or more.
    if not gaps:
        return 0
    count = gaps.index(min(gaps))
    return count if gaps[count] < gaps[0] / 20 and _gap(legs[count:]) < _CLOSES / 10 else 0


def _gap(legs: list[Leg]) -> float:
    """How far legs end from their start, as a share of their length."""
    end = sum(cmath.rect(leg.distance, math.radians(leg.azimuth)) for leg in legs)
    return abs(end) / (sum(leg.distance for leg in legs) or 1)


def _second_parcel() -> InputError:
    return InputError(
        "It comes after a point of beginning, and may belong to another parcel. Give one parcel at a time, from its "
        "point of beginning."
    )


@contextmanager
def _naming(template: str, number: int, words: str) -> Iterator[None]:
    try:
        yield
    except InputError as reason:
        error = LegError(template, number=number, text=words[:_QUOTED])
        error.reason = reason
        raise error from None
