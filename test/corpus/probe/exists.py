"""Answers with getattr alone, sharing no code with the inventory: do these dotted paths exist in a binding?"""

import importlib
import json
import pkgutil
import sys

MODULES, UNLOADED = {}, []
for found in pkgutil.iter_modules(importlib.import_module(sys.argv[1]).__path__):
    if found.name.startswith("Qt") and found.name != "Qt" and not found.ispkg:
        try:
            MODULES[found.name] = importlib.import_module(f"{sys.argv[1]}.{found.name}")
        except ImportError:
            UNLOADED.append(found.name)
APPLICATION = MODULES["QtWidgets"].QApplication(["exists"])
MISSING = object()


def is_pythons_own(owner, name):
    """Every class has `__eq__` and `__hash__`, whether or not Qt is behind them."""
    if name.startswith("__") and getattr(owner, name) is None:
        return True
    holders = [cls for cls in getattr(owner, "__mro__", ()) if name in vars(cls)]
    return name.startswith("__") and not (holders and holders[0].__module__.startswith(f"{sys.argv[1]}.Qt"))


def instance_has(cls, name):
    """PyQt finds some signals and slots through the meta-object of an instance."""
    if not (isinstance(cls, type) and issubclass(cls, MODULES["QtCore"].QObject)):
        return False
    meta = cls.staticMetaObject
    return any(bytes(meta.method(index).name().data()).decode() == name for index in range(meta.methodCount()))


def answer(owner, path):
    for name in path:
        found = getattr(owner, name, MISSING)
        if found is MISSING:
            # sip lists a field on the class, and lets it be read on an instance alone.
            return "yes" if name in dir(owner) else "meta-object" if instance_has(owner, name) else "no"
        if name != "__init__" and is_pythons_own(owner, name):
            return "no"
        owner = found
    return "yes"


def best_answer(module, dotted, other_than, holder):
    """Without a module, it is looked for in all but `other_than`, which have an unrelated class of that name."""
    if module in UNLOADED:
        return "not loaded"
    names = [module] if module else [name for name in MODULES if name not in other_than]
    owners = [MODULES[name] for name in names if name in MODULES]
    # PySide keeps what is in some modules in a class of the module's name.
    if holder in MODULES and hasattr(MODULES[holder], holder):
        owners.append(getattr(MODULES[holder], holder))
    answers = [answer(owner, dotted.split(".")) for owner in owners]
    return next((each for each in ("yes", "meta-object") if each in answers), "no")


answers = [best_answer(*question) for question in json.load(sys.stdin)]
json.dump({"answers": answers, "loaded": list(MODULES), "unloaded": UNLOADED}, sys.stdout)
