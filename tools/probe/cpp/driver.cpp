// Runs the snippets of cases.inc from the index given, and shows their results as python/show.py does.
#include <QColor>
#include <QDateTime>
#include <QFont>
#include <QGuiApplication>
#include <QImage>
#include <QKeySequence>
#include <QLine>
#include <QLocale>
#include <QPainterPath>
#include <QPolygon>
#include <QRegion>
#include <QTransform>
#include <QUrl>
#include <QVector2D>
#include <QVector3D>
#include <charconv>
#include <iostream>
#include <string>

using Text = std::string;

Text show(bool value) { return value ? "true" : "false"; }
Text show(int value) { return std::to_string(value); }
Text show(unsigned value) { return std::to_string(value); }
Text show(long long value) { return std::to_string(value); }
Text show(const QString &value) { return '"' + value.toStdString() + '"'; }

Text show(double value) {
  char digits[32];
  return Text(digits, std::to_chars(digits, digits + sizeof digits, value).ptr);
}

template <class... Parts> Text call(Text name, Parts... parts) {
  Text list;
  ((list += (list.empty() ? "" : ", ") + show(parts)), ...);
  return name + "(" + list + ")";
}

Text show(QPoint v) { return call("QPoint", v.x(), v.y()); }
Text show(QPointF v) { return call("QPointF", v.x(), v.y()); }
Text show(QSize v) { return call("QSize", v.width(), v.height()); }
Text show(QSizeF v) { return call("QSizeF", v.width(), v.height()); }
Text show(QRect v) { return call("QRect", v.x(), v.y(), v.width(), v.height()); }
Text show(QRectF v) { return call("QRectF", v.x(), v.y(), v.width(), v.height()); }
Text show(QLine v) { return call("QLine", v.x1(), v.y1(), v.x2(), v.y2()); }
Text show(QLineF v) { return call("QLineF", v.x1(), v.y1(), v.x2(), v.y2()); }
Text show(QMargins v) { return call("QMargins", v.left(), v.top(), v.right(), v.bottom()); }
Text show(QMarginsF v) { return call("QMarginsF", v.left(), v.top(), v.right(), v.bottom()); }

Text (*const CASES[])() = {
#include "cases.inc"
};

int main(int count, char **arguments) {
  QGuiApplication application(count, arguments);
  std::cout << "# " << qVersion() << ' ' << qVersion() << std::endl;
  for (size_t index = std::stoul(arguments[1]); index < std::size(CASES); index++) {
    const Text result = CASES[index]();
    std::cout << "= " << result << std::endl;
  }
}
