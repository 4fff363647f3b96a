"""Tries what each error finding says is broken, and prints for each whether the binding refuses it."""
import importlib
import json
import pkgutil
import re
import sys

PACKAGE = sys.argv[1]
REFUSALS = (ImportError, AttributeError, TypeError, KeyError, IndexError)
SAMPLES = {"int": 1, "float": 1.5, "bool": True, "str": "a", "bytes": b"a", "None": None, "callable": print}

modules = {}
unloaded = set()
for found in pkgutil.iter_modules(importlib.import_module(PACKAGE).__path__):
    if re.fullmatch(r"Qt[A-Z]\w+", found.name):
        try:
            modules[found.name] = importlib.import_module(f"{PACKAGE}.{found.name}")
        except ImportError:
            unloaded.add(found.name)  # It needs a library that this system lacks.
application = modules["QtWidgets"].QApplication([])


class Untried(Exception):
    """The trial could not be set up, so it proves nothing."""


def named(path):
    first, *rest = re.split(r"::|\.", path)
    for module in modules.values():
        try:
            value = getattr(module, first)
            for name in rest:
                value = getattr(value, name)
            return value
        except AttributeError:
            pass
    raise Untried(path)


def instance(path):
    if re.search("Multimedia|Network|DBus|WebEngine", named(path).__module__):
        raise Untried(path)  # It would reach a device or a bus.
    try:
        return type("Derived", (named(path),), {})()
    except TypeError as error:
        raise Untried(path) from error


def sample(name):
    if name in SAMPLES:
        return SAMPLES[name]
    kind = named(name)
    return list(kind.__members__.values())[-1] if hasattr(kind, "__members__") else instance(name)


def call(owner, name, subject):
    arguments = [each.rpartition("=") for each in subject[1:-1].split(", ") if each]
    function = named(owner) if name == owner else getattr(instance(owner), name)
    positional = [sample(kind) for keyword, _, kind in arguments if not keyword]
    keywords = {keyword: sample(kind) for keyword, _, kind in arguments if keyword}
    return lambda: function(*positional, **keywords)


def trial(finding):
    """What the code does at the finding's place, as a function."""
    key, written, subject = finding["key"], finding["written"], finding.get("subject", "")
    owner, _, name = key.rpartition("::")
    if finding["rule"] == "result-type" and not subject:
        buffer = modules["QtCore"].QBuffer()
        buffer.open(buffer.OpenModeFlag.ReadOnly)
        result = getattr(buffer, name)(1)
        return lambda: result.decode
    if subject == "int()":
        value = sample(key)
        return lambda: int(value)
    if subject.startswith("("):
        return call(owner, name, subject)
    if subject.startswith("["):
        signal = getattr(instance(owner), name)
        selector = {"str": str, "int": int}.get(subject[1:-1]) or named(subject[1:-1])
        return lambda: signal[selector]
    if subject == "signal":
        member = getattr(instance(owner), name)
        return lambda: member.connect
    if subject and subject.count(" ") != 2:
        raise Untried(subject)
    if subject:
        left, operator, right = subject.split(" ")
        operands = {"left": sample(left), "right": sample(right)}
        return lambda: eval(f"left {operator} right", operands)
    if key in ("PyQt5", "sip"):
        return lambda: importlib.import_module(key)
    if "has no module" in finding["message"]:
        return lambda: importlib.import_module(f"{PACKAGE}.{key}")
    if finding["rule"] == "moved-module":
        new, old = re.search(r"is in (\w+)\S* in \w+, not in (\w+)", finding["message"]).groups()
        if old not in modules or (new in modules and not hasattr(modules[new], written)):
            raise Untried(new)
        return lambda: getattr(modules[old], written)
    if owner:
        holder = instance(owner) if finding["message"].startswith("On an instance") else named(owner)
        return lambda: getattr(holder, written)
    if finding.get("module") in unloaded:
        raise Untried(key)
    holder = next((module for module in modules.values() if hasattr(module, written)), None)
    return lambda: getattr(holder, written)


def verdict(finding):
    try:
        attempt = trial(finding)
    except Untried:
        return "untried"
    try:
        attempt()
    except REFUSALS:
        return "confirmed"
    return "refuted"


json.dump([verdict(finding) for finding in json.load(sys.stdin)], sys.stdout)
