"""Prints every class and def in a wheel's Qt stubs, as Python's own parser sees them."""
import ast
import json
import re
import sys
import zipfile


def parameters(arguments):
    positional = arguments.posonlyargs + arguments.args
    first_default = len(positional) - len(arguments.defaults)
    names = [
        each.arg + ("=" if index >= first_default else "") + ("/" if each in arguments.posonlyargs else "")
        for index, each in enumerate(positional)
        if index > 0 or each.arg not in ("self", "cls")
    ]
    names += ["*" + arguments.vararg.arg] if arguments.vararg else []
    names += [each.arg + ("=" if default else "") + "*" for each, default in zip(arguments.kwonlyargs, arguments.kw_defaults)]
    return names + (["**" + arguments.kwarg.arg] if arguments.kwarg else [])


def walk(node, module, path):
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.ClassDef):
            # PySide2 wraps some modules in a class of the same name.
            is_wrapper = child.name == module and module in ("QtCharts", "QtDataVisualization")
            inner = path if is_wrapper else path + [child.name]
            if inner:
                yield f"{module} class {'.'.join(inner)}"
            yield from walk(child, module, inner)
        elif isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef)):
            yield f"{module} def {'.'.join(path + [child.name])}({', '.join(parameters(child.args))})"
        else:
            yield from walk(child, module, path)


declarations = []
with zipfile.ZipFile(sys.argv[1]) as wheel:
    for name in wheel.namelist():
        module = re.fullmatch(r"\w+/(Qt\w+)\.pyi", name)
        if module:
            declarations += walk(ast.parse(wheel.read(name)), module[1], [])
json.dump(declarations, sys.stdout)
