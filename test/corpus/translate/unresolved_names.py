"""For each translation, prints whether Python compiles it, and the Qt names in it that the binding lacks, as JSON."""

import ast
import importlib
import json
import sys
import warnings

warnings.simplefilter("ignore")


def problems_of(code):
    try:
        compile(code, "block", "exec")
    except SyntaxError as error:
        return [f"syntax: {error}"]
    tree, known, lacking = ast.parse(code), {}, []
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module.startswith(sys.argv[1]):
            for alias in node.names:
                known[alias.name] = getattr(importlib.import_module(node.module), alias.name, None)
                lacking += [alias.name] if known[alias.name] is None else []

    def value_of(node):
        """A class or an enum; for `QFoo(…)` and a variable that only ever holds one, its class."""
        if isinstance(node, ast.Name):
            return known.get(node.id)
        if isinstance(node, ast.Call):
            made = value_of(node.func) if isinstance(node.func, ast.Name) else None
            return made if isinstance(made, type) else None
        inner = getattr(value_of(node.value), node.attr, None) if isinstance(node, ast.Attribute) and value_of(node.value) else None
        return inner if isinstance(inner, type) else None

    stores = [node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name) and isinstance(node.value, ast.Call):
            if stores.count(node.targets[0].id) == 1:
                known[node.targets[0].id] = value_of(node.value)
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and value_of(node.value) and not hasattr(value_of(node.value), node.attr):
            lacking.append(ast.unparse(node))
    return lacking


json.dump([problems_of(code) for code in json.load(sys.stdin)], sys.stdout)
