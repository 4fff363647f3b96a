"""Prints what a compatibility layer changes in a binding: measure.py LAYER BINDING, with the layer set to use it."""
import enum
import functools
import importlib
import json
import pkgutil
import re
import sys
import types

LAYER, BINDING = sys.argv[1:]
# QtPy raises these where it knows that the binding has no such module.
REFUSALS = ("QtBindingMissingModuleError", "QtModuleNotInQtVersionError")


def listed_in(thing):
    """PySide6 makes a module's names on first use, and QtPy copies a `__dir__` that does not work."""
    try:
        return dir(thing) if isinstance(thing, types.ModuleType) else vars(thing)
    except TypeError:
        return vars(thing)


def names_in(thing):
    """Qt.py puts a placeholder where a name is not common to all bindings."""
    names = (name for name in list(listed_in(thing)) if not name.startswith("_"))
    return {name for name in names if type(getattr(thing, name, None)).__name__ not in ("MissingMember", "NoneType")}


def holders_in(module):
    """Its classes and their enums, by their dotted names."""
    values = {name: getattr(module, name) for name in names_in(module) if name.startswith("Q")}
    holders = {name: value for name, value in values.items() if isinstance(value, type)}
    for name, holder in list(holders.items()):
        inner = {each: getattr(holder, each) for each in names_in(holder)}
        holders.update({f"{name}.{each}": value for each, value in inner.items() if isinstance(value, enum.EnumMeta)})
    return holders


def members_of(holder):
    """By name, whether it is written in Python, as a layer's wrappers are."""
    values = {name: getattr(value, "__func__", value) for name, value in vars(holder).items() if name[0] != "_"}
    return {name: isinstance(value, (types.FunctionType, functools.partialmethod)) for name, value in values.items()}


def is_bare_value(holder, name):
    value = getattr(holder, name, None)
    return isinstance(value, enum.Enum) and type(value) is not holder and name in type(value).__members__


def binding_modules():
    modules = {}
    for found in pkgutil.iter_modules(importlib.import_module(BINDING).__path__):
        if re.fullmatch(r"Qt[A-Z3]\w+", found.name):
            try:
                modules[found.name] = importlib.import_module(f"{BINDING}.{found.name}")
            except ImportError:
                pass  # It needs a library that this system lacks.
    return modules


def layer_modules():
    layer = importlib.import_module(LAYER)
    listed = {found.name for found in pkgutil.iter_modules(getattr(layer, "__path__", []))} | set(dir(layer))
    modules, refused = {}, []
    for name in sorted(name for name in listed if re.fullmatch(r"Qt[A-Z3]\w+|sip|shiboken|uic", name)):
        try:
            modules[name] = getattr(layer, name, None) or importlib.import_module(f"{LAYER}.{name}")
        except ImportError as error:
            if type(error).__name__ in REFUSALS:
                refused.append(name)
    return {name: module for name, module in modules.items() if isinstance(module, types.ModuleType)}, refused


raw = binding_modules()
exported = {name: names_in(module) for name, module in raw.items()}
holders = [(module, name, holder) for module in raw for name, holder in holders_in(raw[module]).items()]
before = [members_of(holder) for _, _, holder in holders]
modules, refused = layer_modules()

members, bare_values_in = set(), set()
for (module, path, holder), earlier in zip(holders, before):
    for name, is_wrapper in members_of(holder).items():
        if name in earlier and is_wrapper == earlier[name]:
            continue
        if is_bare_value(holder, name):
            bare_values_in.add(module)
        else:
            members.add(f"{path}.{name}")

offered = {name: names_in(module) for name, module in modules.items() if name.startswith("Qt") and name != "QtCompat"}
result = {
    "refused": refused,
    "modules": sorted(modules),
    "offered": sorted(f"{module}.{name}" for module, names in offered.items() for name in names),
    "exported": sorted(f"{module}.{name}" for module, names in exported.items() for name in names),
    "members": sorted(members),
    "bareValuesIn": sorted(bare_values_in),
}
json.dump(result, sys.stdout)
