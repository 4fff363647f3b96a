"""Runs the oracle's cases through PyQt6, for the Qt releases that come as wheels and have no C++ headers.

The first line of standard input is the rows as JSON. The rest, and the output, are as in driver.hpp.
"""

import enum
import json
import operator
import sys

from PyQt6 import QtCore, QtGui
from PyQt6.QtCore import QByteArray, QDataStream, QIODevice, QRect, Qt

BINARY = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "&": operator.and_, "|": operator.or_, "+=": operator.iadd, "-=": operator.isub,
    "*=": operator.imul, "/=": operator.itruediv, "&=": operator.iand, "|=": operator.ior,
    "==": operator.eq, "!=": operator.ne, "<<": operator.lshift, ">>": operator.rshift, "[]": operator.getitem,
}
UNARY = {"+": operator.pos, "-": operator.neg}
OPEN_MODE = getattr(QIODevice, "OpenModeFlag", None) or QIODevice.OpenMode
EDGES = ("left", "top", "right", "bottom")
GETTERS = {
    "QPoint": ("x", "y"), "QSize": ("width", "height"), "QRect": EDGES, "QRectF": ("x", "y", "width", "height"),
    "QLine": ("x1", "y1", "x2", "y2"), "QMargins": EDGES,
}


def find(name):
    return getattr(QtCore, name, None) or getattr(QtGui, name)


def make_stream(order, precision, *data):
    buffer = QByteArray.fromHex(bytes(data).hex().encode())
    stream = QDataStream(buffer, OPEN_MODE.ReadWrite)
    stream.setByteOrder(QDataStream.ByteOrder(order))
    stream.setFloatingPointPrecision(QDataStream.FloatingPointPrecision(precision))
    stream.buffer = buffer
    return stream


def make(kind, numbers):
    if kind == "qreal":
        return numbers[0]
    if not kind.endswith("F"):
        numbers = [int(number) for number in numbers]
    if kind.startswith("Qt::"):
        return getattr(Qt, kind[len("Qt::"):])(numbers[0])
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
    if kind.startswith("QPolygon"):
        return [number for index in range(len(value)) for number in numbers_of(value.at(index))]
    return [getattr(value, getter)() for getter in GETTERS.get(kind) or GETTERS[kind[:-1]]]


def show(value, observed=False):
    if isinstance(value, QDataStream):
        parts = ["bytes", *bytes.fromhex(value.buffer.toHex().data().decode())] if observed else ["QDataStream", value.status().value, int(value.atEnd())]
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
