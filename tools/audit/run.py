"""Evaluates expressions on one binding, each in a process of its own. It shares no code with the trials."""

import importlib
import json
import os
import pkgutil
import signal
import sys

package = sys.argv[1]
jobs = json.load(sys.stdin)
# The first modules win a name that several have.
scope = dict.fromkeys(("QtCore", "QtGui", "QtWidgets"))
for found in pkgutil.iter_modules(importlib.import_module(package).__path__):
    try:
        if found.name.startswith("Qt") and found.name != "Qt" and not found.ispkg:
            scope[found.name] = importlib.import_module(f"{package}.{found.name}")
    except ImportError:
        pass
application = scope["QtWidgets"].QApplication([])


class Names(dict):
    """Finds a bare name in whichever module has it."""

    def __missing__(self, name):
        for key, module in scope.items():
            if name.startswith(("Q", "q", "pyqt")) and hasattr(module, name):
                return getattr(module, name)
            if name.startswith("Q") and hasattr(getattr(module, key, None), name):
                return getattr(getattr(module, key), name)
        raise KeyError(name)


def kind(value):
    """The type of a value, with those of a tuple's elements."""
    return f"({', '.join(map(kind, value))})" if type(value) is tuple else type(value).__name__


def has(holder, name):
    """Whether a class has a name in any spelling: plain, with an underscore, or inside one of its enums."""
    if name.startswith("__"):
        return getattr(holder, name, None) is not getattr(object, name, None)
    inner = [getattr(holder, each, None) for each in dir(holder) if each[0].isupper()]
    return hasattr(holder, name) or hasattr(holder, f"{name}_") or any(name in getattr(each, "__members__", ()) for each in inner if isinstance(each, type))


def evaluate(code):
    *statements, last = code.split("; ")
    # Never destroyed, since a painter must not outlive its image.
    global names
    names = Names(scope, kind=kind, has=has)
    try:
        for statement in statements:
            exec(statement, {}, names)
    except Exception as error:
        return f"set-up raises {type(error).__name__}: {error}"
    try:
        return f"gives {eval(last, {}, names)}"
    except Exception as error:
        return f"raises {type(error).__name__}: {error}"


for job in jobs:
    child = os.fork()
    if child == 0:
        signal.alarm(60)
        print("=", json.dumps(evaluate(job["code"])), flush=True)
        os._exit(0)
    if os.waitpid(child, 0)[1]:
        print('= "crashes"', flush=True)
os._exit(0)
