// Reads cases from standard input and prints their outcomes. The generated part defines `run`, with a function per row.
#include <QColor>
#include <QDataStream>
#include <QDateTime>
#include <QIODevice>
#include <QLine>
#include <QMargins>
#include <QPolygon>
#include <QRect>
#include <QTransform>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

// The compiler's sanitiser calls these. Its own runtime would report each place in the code only once.
static bool sawUndefined;
#define ON_UNDEFINED(check) \
  extern "C" void __ubsan_handle_##check(void *, void *, void *) { sawUndefined = true; }
ON_UNDEFINED(add_overflow)
ON_UNDEFINED(sub_overflow)
ON_UNDEFINED(mul_overflow)
ON_UNDEFINED(divrem_overflow)
extern "C" void __ubsan_handle_negate_overflow(void *, void *) { sawUndefined = true; }
extern "C" void __ubsan_handle_float_cast_overflow(void *, void *) { sawUndefined = true; }

using Numbers = std::vector<double>;
static char *cursor;

static Numbers next() {
  Numbers numbers(size_t(strtod(cursor, &cursor)));
  for (double &number : numbers) number = strtod(cursor, &cursor);
  return numbers;
}

static void fill(QPoint &v, const Numbers &n) { v = QPoint(n[0], n[1]); }
static void fill(QPointF &v, const Numbers &n) { v = QPointF(n[0], n[1]); }
static void fill(QSize &v, const Numbers &n) { v = QSize(n[0], n[1]); }
static void fill(QSizeF &v, const Numbers &n) { v = QSizeF(n[0], n[1]); }
static void fill(QRect &v, const Numbers &n) { v.setCoords(n[0], n[1], n[2], n[3]); }
static void fill(QRectF &v, const Numbers &n) { v = QRectF(n[0], n[1], n[2], n[3]); }
static void fill(QLine &v, const Numbers &n) { v = QLine(n[0], n[1], n[2], n[3]); }
static void fill(QLineF &v, const Numbers &n) { v = QLineF(n[0], n[1], n[2], n[3]); }
static void fill(QMargins &v, const Numbers &n) { v = QMargins(n[0], n[1], n[2], n[3]); }
static void fill(QMarginsF &v, const Numbers &n) { v = QMarginsF(n[0], n[1], n[2], n[3]); }
static void fill(std::vector<int> &v, const Numbers &n) { v.assign(n.begin(), n.end()); }
template <class Point> static void fill(QVector<Point> &v, const Numbers &n) {
  for (size_t i = 0; i < n.size(); i += 2) v.append(Point(n[i], n[i + 1]));
}

#include "further.hpp"

template <class T> static T take() {
  T value;
  fill(value, next());
  return value;
}

struct Stream {
  Numbers source = next();
  QByteArray bytes;
  QDataStream stream{&bytes, QIODevice::ReadWrite};
  Stream() {
    stream.setByteOrder(QDataStream::ByteOrder(int(source[0])));
    stream.setFloatingPointPrecision(QDataStream::FloatingPointPrecision(int(source[1])));
    for (size_t i = 2; i < source.size(); i++) bytes.append(char(int(source[i])));
  }
};

static std::string outcome;

static void put(const char *type, const Numbers &numbers) {
  outcome += outcome.empty() ? "" : ";";
  outcome += type;
  for (double number : numbers) {
    char text[32];
    snprintf(text, sizeof text, " %.17g", number);
    outcome += text;
  }
}

static void show(bool v) { put("bool", {double(v)}); }
static void show(double v) { put("number", {v}); }
static void show(int v) { show(double(v)); }
static void show(long long v) { show(double(v)); }
static void show(const QPoint &v) { put("QPoint", {1. * v.x(), 1. * v.y()}); }
static void show(const QPointF &v) { put("QPointF", {v.x(), v.y()}); }
static void show(const QSize &v) { put("QSize", {1. * v.width(), 1. * v.height()}); }
static void show(const QSizeF &v) { put("QSizeF", {v.width(), v.height()}); }
static void show(const QRect &v) { put("QRect", {1. * v.left(), 1. * v.top(), 1. * v.right(), 1. * v.bottom()}); }
static void show(const QRectF &v) { put("QRectF", {v.x(), v.y(), v.width(), v.height()}); }
static void show(const QLine &v) { put("QLine", {1. * v.x1(), 1. * v.y1(), 1. * v.x2(), 1. * v.y2()}); }
static void show(const QLineF &v) { put("QLineF", {v.x1(), v.y1(), v.x2(), v.y2()}); }
static void show(const QMargins &v) { put("QMargins", {1. * v.left(), 1. * v.top(), 1. * v.right(), 1. * v.bottom()}); }
static void show(const QMarginsF &v) { put("QMarginsF", {v.left(), v.top(), v.right(), v.bottom()}); }

template <class Point> static void show(const QVector<Point> &points) {
  Numbers numbers;
  for (const Point &point : points) numbers.insert(numbers.end(), {1. * point.x(), 1. * point.y()});
  put(std::is_same<Point, QPoint>() ? "QPolygon" : "QPolygonF", numbers);
}

static void show(const QDataStream &v) { put("QDataStream", {double(v.status()), double(v.atEnd())}); }
static void show(const Stream &v) {
  put("bytes", Numbers((const uchar *)v.bytes.begin(), (const uchar *)v.bytes.end()));
}

// `(call, Shown())` prints the call's result; where that is void, the built-in comma applies and prints nothing.
struct Shown {};
template <class T> static void operator,(const T &result, Shown) { show(result); }

static void run(int row);

int main() {
  puts(qVersion());
  char *line = nullptr;
  size_t capacity = 0;
  while (getline(&line, &capacity, stdin) > 0) {
    sawUndefined = false;
    outcome.clear();
    run(int(strtol(line, &cursor, 10)));
    puts(sawUndefined ? "undefined" : outcome.c_str());
  }
}
