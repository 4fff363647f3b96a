"""Prints, as JSON, the public and protected names that Qt's headers declare, by class, and their macros.

Usage: headers.py <include folder>...
"""

import glob
import json
import os
import re
import subprocess
import sys

from clang.cindex import AccessSpecifier, CursorKind, Index, TranslationUnit

RECORDS = {CursorKind.CLASS_DECL, CursorKind.STRUCT_DECL, CursorKind.CLASS_TEMPLATE, CursorKind.UNION_DECL}
FUNCTIONS = {CursorKind.FUNCTION_DECL, CursorKind.FUNCTION_TEMPLATE}
ALIASES = {CursorKind.TYPEDEF_DECL, CursorKind.TYPE_ALIAS_DECL}
MEMBERS = FUNCTIONS | ALIASES | {
    CursorKind.CXX_METHOD,
    CursorKind.CONVERSION_FUNCTION,
    CursorKind.FIELD_DECL,
    CursorKind.VAR_DECL,
    CursorKind.USING_DECLARATION,
}
# Free functions that the docs, and so the keys, file under the class of an operand.
WITH_CLASS = re.compile(r"operator\W|qHash$|swap$")

# Modules that are private, or whose headers need those of a window system or of a compiler's back end.
SKIPPED = re.compile(r"Support$|Private$|Wayland(?!Compositor)|EglFS|PlatformHeaders|Tools$(?<!UiTools)(?<!ScriptTools)|Qml(?!$)|Quick3D.|DesignerComponents")

roots = tuple(sys.argv[1:])
folders = [os.path.join(root, name) for root in roots for name in sorted(os.listdir(root))]
modules = [
    name
    for folder, name in ((folder, os.path.basename(folder)) for folder in folders)
    if os.path.isfile(os.path.join(folder, name)) and not SKIPPED.search(name)
]
classes = {}


def entry(key):
    return classes.setdefault(key, {"bases": [], "names": set()})


def key_of(declaration):
    parts = []
    while declaration is not None and declaration.kind in RECORDS | {CursorKind.NAMESPACE}:
        parts.append(declaration.spelling)
        declaration = declaration.semantic_parent
    return "::".join(reversed(parts))


def class_of(cpp_type):
    canonical = cpp_type.get_canonical()
    pointee = canonical.get_pointee()
    return key_of((pointee if pointee.spelling else canonical).get_declaration())


def add_function(function, scope):
    if not WITH_CLASS.match(function.spelling):
        entry(scope)["names"].add(function.spelling)
        return
    for parameter in function.get_children():
        if parameter.kind == CursorKind.PARM_DECL and class_of(parameter.type).startswith("Q"):
            entry(class_of(parameter.type))["names"].add(function.spelling)


def add_enum(enum, scope):
    names = entry(scope)["names"]
    named = enum.spelling.isidentifier()
    if named:
        names.add(enum.spelling)
    for value in enum.get_children():
        if value.kind == CursorKind.ENUM_CONSTANT_DECL:
            names.add(f"{enum.spelling}::{value.spelling}" if enum.is_scoped_enum() else value.spelling)


def walk(parent, scope):
    for child in parent.get_children():
        if child.kind == CursorKind.MACRO_INSTANTIATION:
            continue
        if child.access_specifier == AccessSpecifier.PRIVATE and child.kind != CursorKind.FRIEND_DECL:
            continue
        if not child.location.file or not child.location.file.name.startswith(roots):
            continue
        if child.kind == CursorKind.NAMESPACE or (child.kind in RECORDS and child.is_definition()):
            key = key_of(child) if child.spelling.isidentifier() else scope
            entry(key)
            walk(child, key)
        elif child.kind == CursorKind.MACRO_DEFINITION and not child.spelling.endswith("_H"):
            entry("")["names"].add(child.spelling)
        elif child.kind == CursorKind.CXX_BASE_SPECIFIER:
            entry(scope)["bases"].append(class_of(child.type))
        elif child.kind == CursorKind.ENUM_DECL:
            add_enum(child, scope)
        elif child.kind == CursorKind.FRIEND_DECL:
            for friend in child.get_children():
                if friend.kind in FUNCTIONS and WITH_CLASS.match(friend.spelling):
                    add_function(friend, scope)
        elif child.kind in FUNCTIONS and parent.kind not in RECORDS:
            # A member template that is defined outside its class has been seen inside it.
            if child.semantic_parent.kind not in RECORDS:
                add_function(child, scope)
        elif child.kind in MEMBERS and child.semantic_parent == parent:
            entry(scope)["names"].add(child.spelling)
            if child.kind in ALIASES and not scope and class_of(child.underlying_typedef_type).startswith("Q"):
                entry(child.spelling)["bases"].append(class_of(child.underlying_typedef_type))


includes = [f"{module}/{module}" for module in modules]
# A module's own header leaves out the classes for each version of OpenGL.
includes += [file for folder in folders for file in sorted(glob.glob(f"{folder}/qopenglfunctions_[1-4]*.h"))]
compiler_headers = subprocess.check_output(["g++", "-print-file-name=include"], text=True).strip()
unit = Index.create().parse(
    "all.cpp",
    args=["-std=c++17", "-fPIC", "-ferror-limit=0", f"-isystem{compiler_headers}"]
    + [f"-I{folder}" for folder in (*roots, *folders)],
    unsaved_files=[("all.cpp", "".join(f"#include <{file}>\n" for file in includes))],
    options=TranslationUnit.PARSE_SKIP_FUNCTION_BODIES | TranslationUnit.PARSE_DETAILED_PROCESSING_RECORD,
)
for diagnostic in unit.diagnostics:
    if diagnostic.severity == diagnostic.Fatal:
        sys.exit(str(diagnostic))
walk(unit.cursor, "")
listed = [
    {"key": key, "bases": [base for base in found["bases"] if base], "names": sorted(found["names"])}
    for key, found in sorted(classes.items())
    if re.fullmatch(r"(Q[\w:]*)?", key) and not key.startswith("QtPrivate")
]
json.dump(listed, sys.stdout)
