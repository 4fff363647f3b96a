"""Says whether a binding takes some calls, and what type each gives. Reads and writes JSON."""

import importlib
import json
import os
import re
import sys
import warnings

from binding import APPLICATION, MODULES, PACKAGE, QtCore, attributes, versions
from confine import confine
from isolate import run_isolated

BATCH = 100
REFUSAL = re.compile(r"argument|overload|keyword|signature|Qt property", re.I)
NEUTRAL = {"str": "string", "NoneType": "void", "dict": "map", "set": "list", "bytearray": "bytes", "memoryview": "bytes"}
# Nothing is destroyed, so that no call crashes on what an earlier one left it.
KEPT = []


def make(cls, *args):
    try:
        return cls(*args)
    except (TypeError, NotImplementedError):
        # An abstract class can still be derived from.
        return type(cls.__name__, (cls,), {})(*args)


def dismiss():
    """Closes a dialog that a call opened and waits for."""
    for widget in APPLICATION.topLevelWidgets():
        if widget.isVisible() and hasattr(widget, "done"):
            widget.done(0)


def describe(value):
    names = [NEUTRAL.get(each.__name__, each.__name__) for each in type(value).__mro__]
    items = value if type(value) is tuple else value[:1] if type(value) is list else []
    return {"names": names, "spelled": type(value).__qualname__, "items": [describe(item) for item in items]}


def value_of(expression):
    KEPT.append(eval(expression, NAMES))
    return KEPT[-1]


def attempt(call, expressions):
    try:
        receiver = value_of(call["receiver"])
        target = getattr(receiver, call["name"]) if call.get("name") else receiver
        args = [value_of(each) for each in expressions]
    except Exception:
        return {"outcome": "untried"}
    keywords = {call["keyword"]: args.pop()} if call.get("keyword") else {}
    try:
        if call.get("isSignal"):
            target[tuple(map(type, args)) if len(args) > 1 else type(args[0])]
            return {"outcome": "taken"}
        KEPT.append(target(*args, **keywords))
    except NotImplementedError:
        return {"outcome": "taken" if call.get("name") else "untried"}
    except (TypeError, ValueError, AttributeError, NameError, KeyError, IndexError) as error:
        return {"outcome": "refused" if REFUSAL.search(str(error)) else "untried"}
    except Exception:
        return {"outcome": "untried"}
    result = KEPT[-1]
    if result is None and call.get("filler"):
        try:
            getattr(receiver, call["filler"]["name"])(value_of(call["filler"]["value"]))
            result = target(*args)
        except Exception:
            pass
    return {"outcome": "taken", "result": describe(result)}


def run(call):
    answers = [attempt(call, expressions) for expressions in call["variants"]]
    return min(answers, key=lambda answer: ["taken", "untried", "refused"].index(answer["outcome"]))


request = json.load(sys.stdin)
answer = os.fdopen(os.dup(1), "w")
os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
warnings.simplefilter("ignore")
NAMES = {"make": make, **MODULES}
for module in MODULES.values():
    NAMES.update({name: value for name, value in attributes(module).items() if name.startswith("Q")})
confine()
os.dup2(1, 2)
for name in request["modules"]:
    try:
        NAMES[name] = importlib.import_module(f"{PACKAGE}.{name}")
    except ImportError:
        pass
timer = QtCore.QTimer(interval=1)
timer.timeout.connect(dismiss)
timer.start()
results = run_isolated(run, request["calls"], BATCH)
json.dump({**versions(), "answers": [{"outcome": "untried"} if isinstance(each, str) else each for each in results]}, answer)
answer.flush()
os._exit(0)
