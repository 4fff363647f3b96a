"""Imports the binding named by the first argument, and tells its kinds of attribute apart.

Only QtCore, QtGui and QtWidgets are imported, unless `--every-module` or `--modules "QtXml QtSql"` follows.
"""

import enum
import importlib
import pkgutil
import re
import sys

PACKAGE = sys.argv[1]
MODULES = {name: importlib.import_module(f"{PACKAGE}.{name}") for name in ("QtCore", "QtGui", "QtWidgets")}
QtCore = MODULES["QtCore"]
UNLOADED = []


def import_other_modules(wanted=None):
    for found in pkgutil.iter_modules(sys.modules[PACKAGE].__path__):
        if re.match(r"Qt\w", found.name) and not found.ispkg and (wanted is None or found.name in wanted):
            try:
                MODULES[found.name] = importlib.import_module(f"{PACKAGE}.{found.name}")
            except ImportError:
                UNLOADED.append(found.name)


# Qt 5's WebEngine refuses to be imported once there is an application.
if "--every-module" in sys.argv:
    import_other_modules()
elif "--modules" in sys.argv:
    import_other_modules(sys.argv[-1].split())
# Some attributes and most constructors need the application object.
APPLICATION = MODULES["QtWidgets"].QApplication(["probe"])


def versions():
    own = QtCore.PYQT_VERSION_STR if PACKAGE.startswith("PyQt") else QtCore.__version__
    return {"version": own, "qtVersion": QtCore.qVersion(), "python": "%d.%d" % sys.version_info[:2]}


def is_enum(value):
    # Before Qt 6, Shiboken and sip each had an enum metaclass of their own.
    return isinstance(value, enum.EnumMeta) or type(value).__name__ in ("EnumMeta", "enumtype")


def is_flags(value):
    """Whether this is a Qt 5 binding's class for a QFlags type."""
    if not isinstance(value, type) or is_enum(value) or value.__module__ == "builtins":
        return False
    return all(name in vars(value) for name in ("__or__", "__invert__", "__int__", "__xor__"))


def attributes(owner):
    """What a class or module itself holds. `dir` comes first, because it makes the bindings create lazy attributes."""
    names = dir(owner)
    if isinstance(owner, type):
        return dict(vars(owner))
    return {name: getattr(owner, name) for name in names}


def enum_values(enum_type, owner):
    if isinstance(enum_type, enum.EnumMeta):
        return dict(enum_type.__members__)
    holder = enum_type if PACKAGE == "PySide2" else owner
    return {name: value for name, value in attributes(holder).items() if type(value) is enum_type}
