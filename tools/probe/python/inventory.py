"""Lists what the binding has. Reads from standard input the further names to try, by class; writes JSON."""

import json
import keyword
import sys
import types

from binding import MODULES, PACKAGE, UNLOADED, QtCore, attributes, enum_values, is_enum, is_flags, versions

MACHINERY = set(
    """__module__ __doc__ __dict__ __weakref__ __new__ __init__ __getattribute__ __setattr__ __delattr__
    __opaque_container__ __dir__ __file__ __name__ __package__ __loader__ __spec__ __license__
    __init_feature__""".split()
)
MISSING = object()


def is_wrapped(cls):
    return cls.__module__.startswith(f"{PACKAGE}.Qt")


def base_name(base, module):
    """With its module where the name alone could be another class's."""
    home = base.__module__.split(".")[1]
    is_plain = home in (module, "QtCore", "QtGui", "QtWidgets")
    return base.__qualname__ if is_plain else f"{home}.{base.__qualname__}"


def kind_of(value):
    if is_flags(value) or is_enum(value):
        return "flags"
    if type(value).__name__ in ("Signal", "pyqtSignal"):
        return "signal"
    return "method" if callable(value) or "method" in type(value).__name__ else "field"


def has_constructor(cls):
    if PACKAGE.startswith("PySide") or type(cls) is type:
        return "__init__" in vars(cls)
    # sip keeps no `__init__` on a class. No constructor takes these arguments, so nothing is constructed.
    try:
        cls(*[MISSING] * 20)
    except TypeError as error:
        return "cannot be instantiated" not in str(error) or "abstract" in str(error)
    return True


def is_enum_value(name, value):
    """As opposed to a constant of an enum's type, such as `QNativeIpcKey.DefaultTypeForOs`."""
    enum_type = type(value)
    return is_enum(enum_type) and name in getattr(enum_type, "__members__", [name])


def describe_enum(enum_type, owner):
    values = enum_values(enum_type, owner)
    bare = [name for name in values if type(getattr(owner, name, None)) is enum_type]
    described = {
        "values": sorted(values),
        "unscoped": len(bare) > 0,
        "scoped": all(hasattr(enum_type, name) for name in values),
    }
    if 0 < len(bare) < len(values):
        described["scopedOnly"] = sorted(set(values) - set(bare))
    return described


def hidden_attributes(owner, candidates):
    """What `getattr` finds and `dir` does not, such as PySide6's names for flags types."""
    listed = set(dir(owner)) | set(dir(type(owner)))
    bases = getattr(owner, "__bases__", ())
    unlisted = (name for name in candidates if name not in listed and not any(hasattr(base, name) for base in bases))
    found = {name: getattr(owner, name, MISSING) for name in unlisted}
    return {name: value for name, value in found.items() if value is not MISSING}


def meta_methods(cls):
    """Signals and slots that Qt's meta-object lists and the class does not: an instance may still have them."""
    meta = getattr(cls, "staticMetaObject", None) if issubclass(cls, QtCore.QObject) else None
    if meta is None or meta.className().split("::")[-1] != cls.__name__:
        return []
    methods = [meta.method(index) for index in range(meta.methodOffset(), meta.methodCount())]
    kinds = {
        bytes(method.name().data()).decode(): method.methodType() == QtCore.QMetaMethod.MethodType.Signal
        for method in methods
        if method.access() != QtCore.QMetaMethod.Access.Private
    }
    names = sorted(name for name in kinds if not (name.startswith("_") or keyword.iskeyword(name) or hasattr(cls, name)))
    return [{"name": name, "kind": "signal" if kinds[name] else "method"} for name in names]


def describe(owner, name, module, candidates):
    """Yields the record of a class or module, then those of the classes in it."""
    is_class = isinstance(owner, type)
    held = {**attributes(owner), **hidden_attributes(owner, candidates.get(name if is_class else "", []))}
    members, enums, nested, disabled = [], {}, [], []
    for key, value in sorted(held.items()):
        if key in MACHINERY or is_enum_value(key, value) or isinstance(value, types.ModuleType):
            continue
        if value is None:
            disabled.append(key)
        elif is_enum(value) and value.__name__ == key:
            enums[key] = describe_enum(value, owner)
        elif isinstance(value, type) and not is_enum(value) and not is_flags(value):
            nested.append((value, f"{name}.{key}" if is_class else key))
        else:
            members.append({"name": key, "kind": kind_of(value)})
    if is_class and has_constructor(owner):
        members.append({"name": "__init__", "kind": "method"})
    bases = [base_name(base, module) for base in owner.__bases__ if is_wrapped(base)] if is_class else []
    record = {"name": name, "module": module, "bases": bases, "members": members, "enums": enums}
    if is_class and name == module:
        record["isNamespace"] = True
    yield {**record, "disabled": disabled, "metaMethods": meta_methods(owner) if is_class else []}
    for cls, nested_name in nested:
        yield from describe(cls, nested_name, module, candidates)


def main():
    candidates = json.load(sys.stdin)
    classes = [record for name, module in MODULES.items() for record in describe(module, name, name, candidates)]
    json.dump({**versions(), "modules": list(MODULES), "unloaded": UNLOADED, "classes": classes}, sys.stdout)


main()
