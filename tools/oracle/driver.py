"""Runs the oracle's cases through PyQt6, for the Qt releases that come as wheels and have no C++ headers.

The first line of standard input is the rows as JSON. The rest, and the output, are as in driver.hpp.
"""

import enum
import json
import operator
import sys

from PyQt6 import QtCore, QtGui
from PyQt6.QtCore import QByteArray, QDataStream, QIODevice, QRect

BINARY = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "&": operator.and_, "|": operator.or_, "+=": operator.iadd, "-=": operator.isub,
    "*=": operator.imul, "/=": operator.itruediv, "&=": operator.iand, "|=": operator.ior,
    "==": operator.eq, "!=": operator.ne, "<<": operator.lshift, ">>": operator.rshift, "[]": operator.getitem,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}
UNARY = {"+": operator.pos, "-": operator.neg}
OPEN_MODE = getattr(QIODevice, "OpenModeFlag", None) or QIODevice.OpenMode
EDGES = ("left", "top", "right", "bottom")
GETTERS = {
    "QPoint": ("x", "y"), "QSize": ("width", "height"), "QRect": EDGES, "QRectF": ("x", "y", "width", "height"),
    "QLine": ("x1", "y1", "x2", "y2"), "QMargins": EDGES,
}
COLOUR_SPACES = {
    1: ("Rgb", "red", "green", "blue"), 2: ("Hsv", "hsvHue", "hsvSaturation", "value"),
    3: ("Cmyk", "cyan", "magenta", "yellow", "black"), 4: ("Hsl", "hslHue", "hslSaturation", "lightness"),
}
MATRIX = [f"m{row}{column}" for row in "123" for column in "123"]


def find(name):
    return getattr(QtCore, name, None) or getattr(QtGui, name)


def make_stream(order, precision, *data):
    buffer = QByteArray.fromHex(bytes(data).hex().encode())
    stream = QDataStream(buffer, OPEN_MODE.ReadWrite)
    stream.setByteOrder(QDataStream.ByteOrder(order))
    stream.setFloatingPointPrecision(QDataStream.FloatingPointPrecision(precision))
    stream.buffer = buffer
    return stream


def make_colour(spec, *numbers):
    if not spec:
        return QtGui.QColor()
    space, *channels = COLOUR_SPACES[spec]
    return getattr(QtGui.QColor, f"from{space}F")(*numbers[:len(channels) + 1])


def make_transform(*numbers):
    transform = QtGui.QTransform(*numbers[:9])
    for step, a, b in zip(numbers[9::3], numbers[10::3], numbers[11::3]):
        if step == 3:
            transform.rotate(a)
        else:
            (transform.translate, transform.scale, transform.shear)[int(step)](a, b)
    return transform


def colour_numbers(colour):
    spec = colour.spec().value
    return [spec, *(getattr(colour, f"{name}F")() for name in ("alpha", *COLOUR_SPACES.get(spec, COLOUR_SPACES[1])[1:]))]


MAKERS = {
    "QString": lambda *units: "".join(chr(int(unit)) for unit in units),
    "QTime": lambda msecs: QtCore.QTime.fromMSecsSinceStartOfDay(int(msecs)),
    "QDate": lambda day: QtCore.QDate.fromJulianDay(int(day)),
    "QColor": make_colour, "QTransform": make_transform, "QRgb": int,
}
READERS = {
    "QTime": lambda time: [int(time.isNull()), time.msecsSinceStartOfDay()],
    "QDate": lambda date: [date.toJulianDay()],
    "QColor": colour_numbers,
    "QTransform": lambda transform: [transform.type().value, *(getattr(transform, name)() for name in MATRIX)],
}


def make(kind, numbers):
    if kind in MAKERS:
        return MAKERS[kind](*numbers)
    if kind == "qreal":
        return numbers[0]
    if not kind.endswith("F"):
        numbers = [int(number) for number in numbers]
    if "::" in kind:
        scope, name = kind.split("::")
        return getattr(find(scope), name)(numbers[0])
    if kind == "QDataStream":
        return make_stream(*numbers)
    if kind == "QRect":
        rectangle = QRect()
        rectangle.setCoords(*numbers)
        return rectangle
    if kind.startswith("QPolygon"):
        point = find(kind.replace("Polygon", "Point"))
        return find(kind)([point(x, y) for x, y in zip(numbers[::2], numbers[1::2])])
    if kind.startswith("Q"):
        return find(kind)(*numbers)
    return bool(numbers[0]) if kind == "bool" else numbers[0]


def numbers_of(value):
    kind = type(value).__name__
    if kind in READERS:
        return READERS[kind](value)
    if kind.startswith("QPolygon"):
        return [number for index in range(len(value)) for number in numbers_of(value.at(index))]
    return [getattr(value, getter)() for getter in GETTERS.get(kind) or GETTERS[kind[:-1]]]


def show(value, observed=False):
    if isinstance(value, QDataStream):
        parts = ["bytes", *bytes.fromhex(value.buffer.toHex().data().decode())] if observed else ["QDataStream", value.status().value, int(value.atEnd())]
    elif isinstance(value, str):
        parts = ["QString", *map(ord, value)]
    elif isinstance(value, bool):
        parts = ["bool", int(value)]
    elif isinstance(value, (int, float, enum.Enum)):
        parts = ["number", getattr(value, "value", value)]
    else:
        parts = [type(value).__name__, *numbers_of(value)]
    return " ".join(map(str, parts))


def call(row, values):
    """The result. Out-parameters, which PyQt returns, are put back among the values."""
    name, form = row["name"], row["form"]
    if form in ("constructor", "free"):
        return find(name)(*values)
    if form == "static":
        return getattr(find(row["owner"]), name)(*values)
    if name.startswith("operator"):
        symbol = name[len("operator"):]
        return (BINARY if len(values) == 2 else UNARY)[symbol](*(values[::-1] if form == "reflected" else values))
    pointers = sum(kind.endswith("*") for kind in row["operands"])
    result = getattr(values[0], name)(*values[1:len(values) - pointers])
    if not pointers:
        return result[0] if isinstance(result, tuple) else result
    values[-pointers:] = result[-pointers:]
    return result[0] if len(result) > pointers else None


def run(row, numbers):
    values = [make(kind, [next(numbers) for _ in range(int(next(numbers)))]) for kind in row["types"]]
    try:
        result = call(row, values)
    except (AttributeError, TypeError):
        return "unavailable"
    shown = [] if result is None else [show(result)]
    return ";".join(shown + [show(values[index], observed=True) for index in row["observed"]])


def main():
    rows = json.loads(sys.stdin.readline())
    print(QtCore.qVersion())
    for line in sys.stdin:
        position, *numbers = line.split()
        print(run(rows[int(position)], map(float, numbers)))


main()
