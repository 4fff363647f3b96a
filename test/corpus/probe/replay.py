"""Runs recorded snippets and tests each against its recorded result. It shares no code with the recorder.

The recorder prints values. This goes the other way: it reads the recorded text as a value, and compares the two.
"""

import ast
import importlib
import json
import os
import re
import sys

package, jobs = sys.argv[1], json.load(sys.stdin)
names = {}
for module in jobs["modules"] + ["QtWidgets", "QtGui", "QtCore"]:
    try:
        loaded = importlib.import_module(f"{package}.{module}")
    except ImportError:
        continue
    wanted = set(re.findall(r"\bQ\w+", json.dumps(jobs))) | {"QApplication", "Qt"}
    names.update({name: getattr(loaded, name) for name in wanted if hasattr(loaded, name)})
application = names["QApplication"](["replay"])


def parts(value):
    """Reduces a value to what the recorded text can say of it."""
    kind = type(value).__name__
    if isinstance(value, (list, tuple)):
        return [parts(item) for item in value]
    if isinstance(value, float):
        return value.hex()
    if kind == "QColor":
        return value.isValid() and value.getRgb()
    if kind == "QDateTime":
        return value.isValid() and (value.date(), value.time())
    if kind in ("QUrl", "QKeySequence"):
        return value.toString()
    return value


def agrees(code, recorded):
    scope = {**names, "inf": float("inf"), "nan": float("nan")}
    program = ast.parse(code)
    program.body[-1] = ast.parse(f"value = {ast.unparse(program.body[-1])}").body[0]
    exec(compile(program, "replay", "exec"), scope)
    value = scope["value"]
    constant = re.fullmatch(r"([A-Z]\w+)\.(\w+)", recorded)
    if constant:
        holders = [type(value), *(getattr(each, constant[1], each) for each in names.values())]
        return any(hasattr(each, constant[2]) and getattr(each, constant[2]) == value for each in holders)
    bits = re.fullmatch(r"(?!Q[A-Z])[A-Z]\w+\((\d+)\)", recorded)
    if bits:
        return int(getattr(value, "value", value)) & 0xFFFFFFFF == int(bits[1])
    cut = re.fullmatch(r"(\[.*), … (\d+) in all\]", recorded)
    if cut:
        return len(value) == int(cut[2]) and parts(value[:12]) == parts(eval(f"{cut[1]}]", scope))
    return parts(value) == parts(eval(recorded, scope))


answers = []
for code, recorded in jobs["cases"]:
    child = os.fork()
    if child == 0:
        try:
            os._exit(0 if agrees(code, recorded) else 1)
        finally:
            os._exit(2)
    status = os.waitpid(child, 0)[1]
    answers.append(os.WIFSIGNALED(status) if recorded == "crashes" else status == 0)
print(json.dumps(answers), flush=True)
os._exit(0)
