"""Prints a value alike in every binding: no addresses, no package names, and enums by name."""

import enum
import functools
import sys

from binding import MODULES, attributes, enum_values, is_enum, is_flags

LONGEST_LIST = 12


def getters(*names):
    return lambda value: [getattr(value, name)() for name in names]


def points(polygon):
    return [[polygon.at(index) for index in range(polygon.size())]]


def if_valid(parts):
    return lambda value: parts(value) if value.isValid() else []


# The arguments that would construct the value again, or enough of them to tell two values apart.
PARTS = {
    **dict.fromkeys(("QPoint", "QPointF", "QVector2D"), getters("x", "y")),
    **dict.fromkeys(("QSize", "QSizeF"), getters("width", "height")),
    **dict.fromkeys(("QRect", "QRectF"), getters("x", "y", "width", "height")),
    **dict.fromkeys(("QLine", "QLineF"), getters("x1", "y1", "x2", "y2")),
    **dict.fromkeys(("QMargins", "QMarginsF"), getters("left", "top", "right", "bottom")),
    **dict.fromkeys(("QPolygon", "QPolygonF"), points),
    **dict.fromkeys(("QUrl", "QUuid", "QKeySequence", "QVersionNumber"), getters("toString")),
    "QVector3D": getters("x", "y", "z"),
    "QVector4D": getters("x", "y", "z", "w"),
    "QQuaternion": getters("scalar", "x", "y", "z"),
    "QTransform": getters("m11", "m12", "m21", "m22", "dx", "dy"),
    "QByteArray": lambda value: [bytes(value.data())],
    "QColor": if_valid(getters("red", "green", "blue", "alpha")),
    "QDate": if_valid(getters("year", "month", "day")),
    "QTime": if_valid(getters("hour", "minute", "second", "msec")),
    "QDateTime": if_valid(getters("date", "time")),
    "QRegion": getters("boundingRect"),
    "QLocale": getters("name"),
}


def owner_of(cls):
    module, path = cls.__module__, cls.__qualname__.split(".")[:-1]
    if module not in sys.modules:
        # PySide2 gives a flags type the module `PySide2.QtCore.Qt`.
        module, *path = module.rsplit(".", 1)
    return functools.reduce(getattr, path, sys.modules[module])


def number_of(value):
    return value.value if isinstance(value, enum.Enum) else int(value)


@functools.lru_cache(maxsize=None)
def enum_of(cls):
    """The enum whose values a Qt 5 flags class holds: the one that gives this class when values are combined."""
    if is_enum(cls):
        return cls
    owner = owner_of(cls)
    for candidate in filter(is_enum, attributes(owner).values()):
        values = list(enum_values(candidate, owner).values())
        if values and "__or__" in vars(candidate) and type(values[0] | values[0]) is cls:
            return candidate
    return cls


def show_enum(value):
    enum_type, number = enum_of(type(value)), number_of(value)
    values = enum_values(enum_type, owner_of(enum_type)) if is_enum(enum_type) else {}
    names = sorted(name for name, known in values.items() if number_of(known) == number)
    return f"{enum_type.__name__}.{names[0]}" if names else f"{enum_type.__name__}({number & 0xFFFFFFFF})"


def show_items(items):
    shown = [show(item) for item in items[:LONGEST_LIST]]
    return ", ".join(shown + [f"… {len(items)} in all"] * (len(items) > LONGEST_LIST))


def show(value):
    cls = type(value)
    if is_enum(cls) or is_flags(cls):
        return show_enum(value)
    if value is None or cls in (bool, int, float, str, bytes, bytearray):
        return repr(value)
    if cls is list:
        return f"[{show_items(value)}]"
    if cls is tuple:
        return f"({show_items(value)}{',' * (len(value) == 1)})"
    if cls is dict:
        return "{" + ", ".join(sorted(f"{show(key)}: {show(item)}" for key, item in value.items())) + "}"
    if cls.__name__ in PARTS and any(getattr(module, cls.__name__, None) is cls for module in MODULES.values()):
        return f"{cls.__name__}({show_items(PARTS[cls.__name__](value))})"
    return f"<{cls.__name__}>"
