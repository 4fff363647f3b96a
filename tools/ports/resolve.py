"""Prints the Qt names in a folder's code that the installed binding lacks. It shares nothing with `check`, and runs none of that code.

A name is an import from Qt, or a chain of attributes that starts at one: `QtCore.Qt.AlignmentFlag.AlignLeft`.
"""
import ast
import enum
import importlib
import json
import pathlib
import re
import sys
import types
import warnings

QT_PACKAGE = re.compile(r"(?:PyQt\d|PySide\d|qtpy|sip|shiboken\d)\b")
FOLDER, BINDING = pathlib.Path(sys.argv[1]), sys.argv[2]
MISSING = object()
warnings.simplefilter("ignore")


def imported(path):
    if re.match(r"Py(?:Qt|Side)\d", path) and not path.startswith(BINDING):
        return MISSING
    try:
        return importlib.import_module(path)
    except ImportError:
        module, _, name = path.rpartition(".")
        parent = imported(module) if module else MISSING
        return MISSING if parent is MISSING else getattr(parent, name, MISSING)


def imports_in(tree):
    """The name that each import from Qt binds, the path of what it binds, and its line."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            for each in node.names:
                if QT_PACKAGE.match(each.name):
                    yield each.asname, each.name, each.lineno
                    yield None if each.asname else each.name.split(".")[0], each.name.split(".")[0], each.lineno
        elif isinstance(node, ast.ImportFrom) and node.level == 0 and QT_PACKAGE.match(node.module):
            for each in node.names:
                yield each.asname or each.name, node.module + ("" if each.name == "*" else f".{each.name}"), each.lineno


def names_in(tree):
    """Each name with its line, and whether it resolves."""
    bound = {}
    for name, path, line in imports_in(tree):
        value = imported(path)
        yield path, line, value is not MISSING
        if value is not MISSING:
            bound.update(vars(value) if name == "*" else {name: value})

    def value_of(node):
        if isinstance(node, ast.Name):
            return bound.get(node.id, MISSING)
        holder = value_of(node.value) if isinstance(node, ast.Attribute) else MISSING
        return getattr(holder, node.attr, MISSING) if is_holder(holder) else MISSING

    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Load) and is_holder(value_of(node.value)):
            yield ast.unparse(node), node.end_lineno, value_of(node) is not MISSING


def is_holder(value):
    return isinstance(value, (types.ModuleType, type, enum.Enum))


count, unresolved = 0, []
for file in sorted(FOLDER.rglob("*.py")):
    for name, line, resolves in names_in(ast.parse(file.read_bytes())):
        count += 1
        if not resolves:
            unresolved.append({"file": file.relative_to(FOLDER).as_posix(), "line": line, "name": name})
json.dump({"count": count, "unresolved": unresolved}, sys.stdout)
