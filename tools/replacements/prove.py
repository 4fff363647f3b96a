"""Runs pieces of advice, each with nothing in scope but its imports and its holes. Reads and writes JSON."""

import json
import os
import sys
import warnings

sys.path.append(os.path.join(os.path.dirname(__file__), "../probe/python"))

# Qt 6's offscreen screen is given the size and resolution that Qt 5's has, so that both measure alike.
with open("screen.json", "w") as file:
    json.dump({"screens": [{"name": "", "x": 0, "y": 0, "width": 800, "height": 600, "logicalDpi": 100, "logicalBaseDpi": 100}]}, file)
os.environ["QT_QPA_PLATFORM"] = "offscreen:configfile=screen.json"

from binding import is_enum, is_flags, versions
from isolate import run_isolated
from samples import kept, sample
from show import number_of, show

# What tells two values of these classes apart, where `show` gives the class alone.
PARTS = {
    "QAction": "text",
    "QBitmap": "size",
    "QBrush": "color",
    "QFontMetrics": "maxWidth",
    "QImage": "size",
    "QModelIndex": "data",
    "QPageLayout": "fullRectPoints",
    "QPainterPath": "boundingRect",
    "QBuffer": "data",
    "QHeaderView": "sortIndicatorSection",
    "QStyleOption": "rect",
    "QStyledItemDelegate": "objectName",
    "QWidget": "size",
    "QGraphicsRectItem": "rect",
}


def described(value):
    # An alias has two names and one number.
    if is_enum(type(value)) or is_flags(type(value)):
        return str(number_of(value))
    if type(value) in (list, tuple):
        return f"[{', '.join(map(described, value))}]"
    part = PARTS.get(type(value).__name__)
    if not part:
        return show(value)
    member = getattr(value, part)
    return f"{type(value).__name__}({show(member() if callable(member) else member)})"


def state(scope, holes):
    seen = {}
    for hole in holes:
        value = scope[hole["name"]]
        seen[hole["name"]] = described(value)
        for getter in hole["getters"]:
            try:
                seen[f"{hole['name']}.{getter}"] = described(getattr(value, getter)())
            except Exception:
                pass
    return seen


def evaluated(code, scope):
    exec("\n".join(code["imports"]), scope)
    return eval(code["text"], scope)


def attempt(task):
    scope = {"slot": print}
    try:
        for hole in task["holes"]:
            scope[hole["name"]] = kept(evaluated(hole["sample"], {}) if "sample" in hole else sample(hole["type"]))
    except Exception as error:
        return {"unmade": f"{type(error).__name__}: {error}"}
    # Some getters settle a widget's geometry, so the first look does not count.
    state(scope, task["holes"])
    before = state(scope, task["holes"])
    try:
        result = described(kept(evaluated(task["code"], scope)))
    except Exception as error:
        return {"raised": f"{type(error).__name__}: {error}"[:200]}
    after = state(scope, task["holes"])
    result = result.replace(os.getcwd(), ".")
    return {"result": result, "changed": {name: value for name, value in after.items() if before.get(name) != value}}


def main():
    tasks = json.load(sys.stdin)
    answer = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    os.dup2(1, 2)
    warnings.simplefilter("ignore")
    json.dump({**versions(), "results": run_isolated(attempt, tasks, 1)}, answer)
    answer.flush()


main()
