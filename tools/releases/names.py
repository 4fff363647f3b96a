"""Lists a release's names, or tells which of the given ones it has. Reads and writes JSON.

A name is a path from the package: `QtCore.Qt.AlignmentFlag.AlignLeft`.
"""

import enum
import importlib
import json
import os
import pkgutil
import sys
import types
import warnings

PACKAGE = importlib.import_module(sys.argv[1])
MACHINERY = set("__file__ __weakref__ __init_feature__ __opaque_container__ staticMetaObject".split())
# Every class or module has these, if only through `object` or its metaclass.
UNIVERSAL = set(dir(type)) | set(dir(types.ModuleType)) | set(vars(types.ModuleType("any"))) | MACHINERY
MISSING = object()


def load_modules():
    """The modules that load, and the error of each that does not. Those written in Python are the binding's own."""
    loaded, failed = {}, {}
    for found in pkgutil.iter_modules(PACKAGE.__path__):
        if found.name.startswith("Q") and not found.ispkg:
            try:
                loaded[found.name] = importlib.import_module(f"{PACKAGE.__name__}.{found.name}")
            except ImportError as error:
                failed[found.name] = str(error)
    return loaded, failed


def enum_values(value):
    """None if it is no enum. Up to PySide6 6.3, Shiboken had an enum type of its own."""
    if isinstance(value, enum.EnumMeta):
        return list(value.__members__)
    return list(getattr(value, "values", [])) if type(value).__name__ == "EnumMeta" else None


def is_enum_value(name, value):
    return name in (enum_values(type(value)) or [])


def is_flags(cls):
    return all(name in vars(cls) for name in ("__or__", "__invert__", "__int__", "__xor__"))


def is_public(name):
    return name not in UNIVERSAL and (not name.startswith("_") or name.endswith("__"))


def walk(owner, path, names):
    # `dir` makes the bindings create their lazy attributes.
    listed = dir(owner)
    held = dict(vars(owner)) if isinstance(owner, type) else {name: getattr(owner, name, None) for name in listed}
    for name, value in held.items():
        if not is_public(name) or value is None or isinstance(value, types.ModuleType) or is_enum_value(name, value):
            continue
        inner = f"{path}.{name}"
        values = enum_values(value)
        if values is not None:
            names[inner] = "enum" if value.__name__ == name else "flags"
            if value.__name__ == name:
                names.update({f"{inner}.{each}": "enum-value" for each in values})
        elif isinstance(value, type):
            names[inner] = "flags" if is_flags(value) else "class"
            if names[inner] == "class" and value is not owner:
                walk(value, inner, names)
        elif type(value).__name__ in ("Signal", "pyqtSignal"):
            names[inner] = "signal"
        else:
            names[inner] = "method" if callable(value) or "method" in type(value).__name__ else "field"


def has(path, modules):
    first, *rest = path.split(".")
    value = modules.get(first, MISSING)
    for name in rest:
        # sip's fields raise AttributeError on the class.
        value = MISSING if value is MISSING else getattr(value, name, None if name in dir(value) else MISSING)
    return value is not MISSING


def main():
    request = json.load(sys.stdin)
    warnings.simplefilter("ignore")
    modules, failed = load_modules()
    if "ask" in request:
        answer = [path for path in request["ask"] if has(path, modules)]
    else:
        names = {name: "module" for name in modules}
        for name, module in modules.items():
            walk(module, name, names)
        answer = {"qtVersion": modules["QtCore"].qVersion(), "failed": failed, "names": names}
    json.dump(answer, sys.stdout)
    sys.stdout.flush()
    # Some releases crash while Python shuts down.
    os._exit(0)


main()
