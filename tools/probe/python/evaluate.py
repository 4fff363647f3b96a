"""Runs snippets, each some statements and a last expression. Reads and writes JSON."""

import ast
import copy
import datetime
import json
import os
import pickle
import sys
import warnings

from binding import MODULES, attributes, versions
import isolate
from show import show

NAMES = {"copy": copy, "datetime": datetime, "pickle": pickle, **MODULES}
# Backwards, so that QtGui's QTransform wins over Qt3DCore's.
for module in reversed(MODULES.values()):
    # Not `bin`, `hex` and `oct`, which PyQt5 would put in the place of Python's own.
    held = attributes(module)
    NAMES.update({name: value for name, value in held.items() if name.startswith(("Q", "q", "pyqt"))})
    NAMES.update({name: getattr(module, name) for name in ("Signal", "Slot", "Property") if hasattr(module, name)})
# PySide names a class after some modules, and its `Qt` in QtGui adds to that of QtCore.
NAMES.update(MODULES)
NAMES["Qt"] = getattr(MODULES["QtGui"], "Qt", NAMES["Qt"])


def evaluate(snippet):
    scope = dict(NAMES)
    *statements, last = ast.parse(snippet).body
    try:
        exec(compile(ast.Module(statements, []), "<probe>", "exec"), scope)
        return show(eval(compile(ast.Expression(last.value), "<probe>", "eval"), scope))
    except Exception as error:
        return f"raises {type(error).__name__}"
    finally:
        # Last made, first destroyed, as in C++: a painter must go before its image.
        for name in reversed(list(scope)[len(NAMES) :]):
            del scope[name]


def main():
    request = json.load(sys.stdin)
    for snippet in request["snippets"]:
        ast.parse(snippet)
    isolate.WALL_SECONDS = request.get("patience", isolate.WALL_SECONDS)
    # What a snippet prints must not mix with the answer.
    answer = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    os.dup2(1, 2)
    warnings.simplefilter("ignore")
    json.dump({**versions(), "results": isolate.run_isolated(evaluate, request["snippets"], request["batchSize"])}, answer)
    answer.flush()


if __name__ == "__main__":
    main()
