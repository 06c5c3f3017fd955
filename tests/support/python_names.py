"""The public names of the calculation module, with what callers depend on."""

import dataclasses
import enum
import importlib
import inspect
import re

PUBLIC_MODULES = [
    "figure",
    "ellipsoid",
    "segments",
    "paths",
    "meridian",
    "methods",
    "look_angles",
    "magnetism",
    "text",
    "errors",
]


def python_names():
    for module_name in PUBLIC_MODULES:
        module = importlib.import_module(f"geodesy_toolbox.geodesy_plugin.calc.{module_name}")
        defined = re.findall(r"^(?:def |class )?([A-Za-z]\w*)(?:\(| =|:)", inspect.getsource(module), re.MULTILINE)
        for name in filter(lambda name: hasattr(module, name), getattr(module, "__all__", defined)):
            yield from _python_facts(f"{module_name}.{name}", getattr(module, name))


def _python_facts(name, value):
    if inspect.isfunction(inspect.unwrap(value)) or inspect.ismethod(value):
        yield name, _signature(value)
    elif isinstance(value, enum.EnumMeta):
        yield name, {member.name: member.value for member in value}
    elif inspect.isclass(value):
        # A named tuple is unpacked, so it may not even gain a field.
        unpacks = {"unpacks as": " ".join(value._fields)} if issubclass(value, tuple) else {}
        yield name, _signature(value) | unpacks
        for member in vars(value):
            if not member.startswith("_"):
                is_method = inspect.isroutine(getattr(value, member)) and callable(getattr(value, member))
                yield f"{name}.{member}", _signature(getattr(value, member)) if is_method else {}
    elif dataclasses.is_dataclass(value):
        yield name, dataclasses.asdict(value)
    else:
        yield name, {"value": value} if isinstance(value, (int, float)) else {}


def _signature(function):
    given = inspect.signature(function).parameters.values()
    return {
        "arguments": [each.name for each in given if each.kind != each.KEYWORD_ONLY],
        "required": sum(each.default is each.empty for each in given),
        "defaults": {each.name: repr(each.default) for each in given if each.default is not each.empty},
    }
