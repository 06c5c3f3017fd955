"""The leg that one call describes: a straight course, or a curve."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...calc import InputError, translatable
from ..remarks import warning
from .calls import Call
from .lines import Leg, Measures
from .words import Token, point_azimuth

_SHARE, _METRES = 1e-3, 0.02  # by which a curve's figures may disagree, since each is rounded
_ON_A_CURVE = re.compile(r"\bpoint (?:on|in) (?:the arc of )?a (?:circular )?curve", re.IGNORECASE)
_BY_ITS_RADIAL = re.compile(r"\b(?:radial|center|centre|radius point)\b[^;]{0,80}\b(?:bear|lies|lying)", re.IGNORECASE)
_LONGEST_COURSE = 1000  # tokens, which keeps any text quick
_FIGURES = "bdlx?"
_NEXT_CURVE = re.compile(r"a[wo]{0,3}[XGl]?R?w?C")
# A length is accounted for by a bearing or a curve's term before it. In the opening, so is one that leads nowhere.
_STRAY = re.compile(r"[bdRADHG][^;tc?l]*l?|al[RAH]|=[,o]?l|l,?=|@l|([l?])")
_STRAY_IN_OPENING = re.compile(r"[bdRADHG][^;t?]*|(l),?t|g[^;tbd]{0,40}(l)|;[^;bdRADHG]{0,40}(l);?$|(\?)")
_LEADS_ON = re.compile(r"[,&]([cgvdp])[^;,l]{0,40}t")  # as in "to a stone, and down the creek to an elm"
_AFTER_THE_DISTANCE = re.compile(r"[t;,T]|$")


class Curve(NamedTuple):
    """What is said of a curve. A figure's key is its term and its kind, as Hb is the chord's bearing."""

    figures: dict[str, Token]
    side: int = 0  # 1 to the right
    concave: float = math.nan
    is_tangent: bool = True


NO_CURVE = Curve({})


def read_course(call: Call, announced: Curve, heading: float, measures: Measures) -> tuple[Leg, Curve]:
    """A call's leg, and what its remark says of a next curve. `heading` is the azimuth at which the last leg ended."""
    kinds = call.kinds
    end = len(kinds) if call.remark_from is None else call.remark_from
    if end > _LONGEST_COURSE:
        raise InputError("It is not a bearing and a distance, such as N 45°30' E 120.5 or 45.5 120.5.")
    if "?" in kinds[:end]:
        raise doubt(call, kinds.index("?"))
    for unit in re.finditer("(?<!z)[uk]", kinds[:end]):  # A unit on its own shows a number that was not read.
        if re.fullmatch(r"\w+s|feet|ft", call.quote(call.tokens[unit.start()]), re.IGNORECASE):
            raise _unreadable(call.quote(call.tokens[max(unit.start() - 1, 0)], call.tokens[unit.start()]))
    if re.search("[CRAH]", kinds[:end]):
        articles = (match.start() for match in _NEXT_CURVE.finditer(kinds, end))
        own_end = next((at for at in articles if call.quote(call.tokens[at]).lower() != "said"), len(kinds))
        leg = _curve_leg(call, end, _curve(call, 0, own_end, announced, unnamed_until=end), heading, measures)
    else:
        refuse_unused(announced)
        leg, own_end = _straight_leg(call, end, measures), end
    _check_direction(call, kinds[:end], leg)
    return leg, announced_curve(call, own_end)


def announced_curve(call: Call, start: int) -> Curve:
    """The curve that begins where a call ends, as in "to the start of a curve to the left with a radius of 50 feet"."""
    if "C" not in call.kinds[start:]:
        return NO_CURVE
    curve = _curve(call, start, len(call.tokens), NO_CURVE)
    return curve._replace(is_tangent=False) if _ON_A_CURVE.search(call.words) else curve


def refuse_unused(announced: Curve) -> None:
    """Stop where a curve was given in full, and no call follows it."""
    if not {"Al", "Hl", "Dx"}.isdisjoint(announced.figures):
        raise InputError("A curve has no call of its own. Put 'thence' before that curve.")


def stray_words(call: Call) -> list[int]:
    """The tokens in a call's remark that may be part of a course."""
    kinds = call.kinds
    start = len(kinds) if call.remark_from is None else call.remark_from
    if call.is_opening:
        start = kinds.find("O") + 1
    figures = (_STRAY_IN_OPENING if call.is_opening else _STRAY).finditer(kinds, start)
    onwards = [match.start(1) for match in _LEADS_ON.finditer(kinds, start)] if "=" not in kinds else []
    return sorted(
        call.doubts
        + [match.start(match.lastindex) for match in figures if match.lastindex]
        + [at for at in onwards if call.quote(call.tokens[at]).lower() not in ("on", "by")]
    )


def _straight_leg(call: Call, end: int, measures: Measures) -> Leg:
    kinds, tokens = call.kinds, call.tokens
    bearings = [at for at in range(end) if kinds[at] in "bd"]
    if len(bearings) == 2 and kinds[bearings[0]] + kinds[bearings[1]] == "db" and "l" not in kinds[: bearings[1]]:
        bearings = bearings[1:]  # The first only says roughly where it goes.
    if not bearings:
        if vague := next((token for token in tokens[:end] if token.kind == "v"), None):
            raise InputError("'{text}' is no exact bearing. Write one such as S 45°30' E.", text=call.quote(vague))
        raise InputError("It has no bearing.")
    if extra := [*bearings[1:], *(at for at in range(end) if kinds[at] == "x")]:
        raise _second(call, tokens[bearings[0]], tokens[extra[0]])
    if earlier := re.search("t[^;]{0,40};|ta[^,]{0,40},", kinds[: bearings[0]]):
        raise doubt(call, earlier.start())
    at = _distance(call, end, measures)
    bearing, length = tokens[bearings[0]], tokens[at]
    remark = (
        call.text[tokens[max(at, bearings[0])].end : call.end] if at < end else call.text[tokens[end].start : call.end]
    )
    metres = measures.metres(length.value, call.quote(length))
    return Leg(bearing.value, metres, 0, call.quote(bearing), call.quote(length), _trimmed(remark))


def _distance(call: Call, end: int, measures: Measures) -> int:
    """Which length is a straight call's own, and not that to a monument which it passes."""
    kinds, tokens = call.kinds, call.tokens
    lengths = [at for at in range(end) if kinds[at] == "l"]
    passed = [at for at in lengths if kinds[at - 1 : at] == "@"]
    totals = [match.start(match.lastindex or 0) for match in re.finditer("=[,o]?(l)|(l),?=(?![,o]?l)", kinds)]
    own = totals or [at for at in lengths if at not in passed]
    if passed and not own:
        raise InputError(
            "It has no distance, since '{text}' only places something on the way. If it is the leg's own, remove the "
            "'at' before it.",
            text=call.quote(tokens[passed[-1]]),
        )
    if not own:
        raise InputError("It has no distance.")
    at = own[0]
    if len(own) > 1:
        raise _second(call, tokens[at], tokens[own[1]])
    metres = {each: measures.metres(tokens[each].value, call.quote(tokens[each])) for each in [*lengths, at]}
    for other in lengths:
        if metres[other] > metres[at] or (not totals and other < at and "c" in kinds[other:at]):
            raise _second(call, *sorted([tokens[other], tokens[at]], key=lambda token: token.start))
    is_past_its_end = not totals and "t" in kinds[:at] and not _AFTER_THE_DISTANCE.match(kinds, at + 1)
    only_locates = kinds[at + 1 : at + 2] in ("f", "o") and re.search("[f@]", kinds[:at])  # from a point N 5 feet of
    if is_past_its_end or only_locates:
        raise doubt(call, at)
    return at


def _curve(call: Call, start: int, end: int, known: Curve, unnamed_until: int = 0) -> Curve:
    """Add what some tokens say of a curve. A figure belongs to the term before it, or to none."""
    kinds = call.kinds
    figures = dict(known.figures)
    side, concave, is_tangent = known[1:]
    is_tangent = is_tangent and not _BY_ITS_RADIAL.search(call.words)
    term, is_new = "", False
    for at in range(start, end):
        kind, token = kinds[at], call.tokens[at]
        if kind in "RADHG":
            is_new = kinds[at - 2 : at + 1] != "alR"
            term = kind * is_new
        elif kind in "t;" or (kind == "C" and term == "G"):
            term = ""
        elif kind in "<>":
            side = 1 if kind == ">" else -1
        elif kind == "X":
            is_tangent = False
        elif kind == "v" and kinds[at - 1] == "K":
            concave = point_azimuth(call.quote(token))
        elif kind in _FIGURES:
            kind = kind.replace("d", "b")
            if kinds[at - 1 : at + 2] == "alR":  # a 50 foot radius
                key = "Rl"
            elif kind == "b" and re.match(".,?a?Ho?l", kinds[at : at + 6]):
                key = "Hb"
            elif (is_new and term + kind not in ("Ab", "Dl")) or (term in ("H", "G") and term + kind not in figures):
                key = term + kind
            else:
                key = kind
            is_new = False
            if len(key) == 2 or at < unnamed_until:
                if key in figures and figures[key].value != token.value:
                    raise _second(call, figures[key], token)
                figures[key] = token
    return Curve(figures, side, concave, is_tangent)


def _curve_leg(call: Call, end: int, curve: Curve, heading: float, measures: Measures) -> Leg:
    figures, side = dict(curve.figures), curve.side
    signed = re.search(r"\bR ?= ?(-?)", call.words, re.IGNORECASE)
    if signed and "C" not in call.kinds[:end] and figures.keys() == {"b", "l", "Rl"}:  # as on a line of its own
        figures = {"Hb": figures["b"], "Hl": figures["l"], "Rl": figures["Rl"]}
        side = -1 if signed[1] else 1
    if "b" in figures:
        raise InputError(
            "It does not say whether '{text}' is the bearing of the curve's chord. If so, put 'chord' before it.",
            text=call.quote(figures["b"]),
        )
    if "l" in figures and figures.setdefault("Al", figures["l"]).value != figures["l"].value:
        raise _second(call, figures["Al"], figures["l"])
    unplaced = {"x", "Rx", "Ax", "Hx"} | ({"l"} if {"Rl", "Dx"}.isdisjoint(figures) and "Hl" in figures else set())
    if keys := sorted(unplaced.intersection(figures)):
        raise _unreadable(call.quote(figures[keys[0]]))
    radius, arc, chord = (
        measures.metres(figures[key].value, call.quote(figures[key])) or math.nan if key in figures else math.nan
        for key in ("Rl", "Al", "Hl")
    )
    angle = math.radians(figures["Dx"].value) if "Dx" in figures else math.nan
    turn, chord = _turn_and_chord(radius, arc, angle, chord, call, measures)
    is_tangent = "Hb" not in figures
    if is_tangent and (not curve.is_tangent or math.isnan(heading) or not {"Gb", "Rb"}.isdisjoint(figures)):
        raise InputError("The curve needs the bearing of its chord, since it is not tangent to a leg before it.")

    def azimuth(side: int) -> float:
        return heading + side * math.degrees(turn) / 2 if is_tangent else float(figures["Hb"].value)

    if not side:
        sides = [each for each in (1, -1) if _angle_between(azimuth(each) + 90 * each, curve.concave) < 67.5]
        if len(sides) != 1:
            raise InputError("It does not say whether the curve turns to the left or to the right.")
        side = sides[0]
    bearing = call.quote(figures["Hb"]) if "Hb" in figures else ""
    given = {"": "Hl", "L=": "Al", "Δ=": "Dx"} if "Hl" not in figures else {"": "Hl"}
    label = [name + call.quote(figures[key]) for name, key in given.items() if key in figures]
    if "Rl" in figures:
        label.append(f"R={'-' * (side < 0)}{call.quote(figures['Rl'])}")
    remark = call.text[call.tokens[end].start : call.end] if end < len(call.tokens) else ""
    return Leg(azimuth(side) % 360, chord, side * turn, bearing, " ".join(label), _trimmed(remark))


def _turn_and_chord(
    radius: float, arc: float, angle: float, chord: float, call: Call, measures: Measures
) -> tuple[float, float]:
    """A curve's radians and its chord, from those of its figures that are not NaN. A given chord is kept."""
    if chord > 2 * radius * (1 + _SHARE):
        raise InputError("The chord is longer than twice the radius {text}.", text=f"{radius / measures.unit:g}")
    turn = arc / radius if math.isnan(angle) else angle
    if math.isnan(turn):
        turn = _turn_of_chord(chord, radius) if math.isnan(arc) else _turn_of_arc(arc, chord)
    if math.isnan(radius) and turn > 0:
        radius = chord / 2 / math.sin(turn / 2) if math.isnan(arc) else arc / turn
    if not 0 < turn < 2 * math.pi or math.isnan(radius):
        raise InputError("A curve needs two of radius, arc length, central angle and chord, within one circle.")
    computed = 2 * radius * math.sin(turn / 2)
    disagree = any(abs(one - two) > _SHARE * two + _METRES for one, two in ((arc, radius * turn), (chord, computed)))
    if math.isnan(chord):
        if disagree:
            raise InputError("The curve's radius, arc length and central angle disagree, and it has no chord.")
        return turn, computed
    if disagree:
        text = translatable("The figures of the curve '{text}' disagree, so its chord and radius were used.")
        measures.remarks.append(warning(text, text=call.words[:200]))
        shorter = _turn_of_chord(chord, radius)
        turn = shorter if turn <= math.pi else 2 * math.pi - shorter
    return turn, chord


def _turn_of_chord(chord: float, radius: float) -> float:
    return 2 * math.asin(min(chord / 2 / radius, 1))


def _turn_of_arc(arc: float, chord: float) -> float:
    """The turn at which a chord is so much shorter than its arc, by bisection."""
    low, high = 0.0, 2 * math.pi
    for _ in range(50):
        turn = (low + high) / 2
        low, high = (turn, high) if math.sin(turn / 2) / (turn / 2) > chord / arc else (low, turn)
    return turn if chord <= arc else math.nan


def _check_direction(call: Call, kinds: str, leg: Leg) -> None:
    """Stop where a word such as "northerly" at the call's start contradicts its bearing."""
    if abs(leg.turn) < math.pi / 2 and (rough := re.match(r"[Tg,;&c]*(?:wa(?=vw[,pb]))?([vd])", kinds)):
        word = call.quote(call.tokens[rough.start(1)])
        if _angle_between(point_azimuth(word), leg.azimuth) > 90:
            raise InputError("'{text}' contradicts the direction that its figures give.", text=word)


def doubt(call: Call, at: int) -> InputError:
    """The error for a token that has no certain place in its call."""
    kinds, first = call.kinds, call.tokens[at]
    if first.kind == "?":
        last = call.tokens[at + (kinds[at + 1 : at + 2] == "w")]
        return _unreadable(call.quote(first, last))
    words = re.match("[bd],?l|[cgvdpt][^;,]*|.", kinds[at : at + 12])
    return InputError(
        "'{text}' may belong to a leg of its own, or only describe a place. Put 'thence' before a leg, and anything "
        "else in parentheses.",
        text=call.quote(first, call.tokens[at + (words.end() if words else 1) - 1]),
    )


def _unreadable(text: str) -> InputError:
    return InputError("'{text}' cannot be read as a bearing or a distance.", text=text[:200])


def _second(call: Call, one: Token, other: Token) -> InputError:
    return InputError(
        "It holds both '{one}' and '{other}'. Put the one that is not the leg's in parentheses.",
        one=call.quote(one),
        other=call.quote(other),
    )


def _angle_between(one: float, other: float) -> float:
    return abs((one - other + 180) % 360 - 180)


def _trimmed(remark: str) -> str:
    return re.sub(r"(?:\W(?:and|running|\(?\d+\)))+$", "", remark[:2000].strip(" ;,:.&")).strip(" ;,:.")
