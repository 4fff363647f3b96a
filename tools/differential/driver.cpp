// Runs the snippets of cases.inc from the index given, and shows their results as the probe's show.py does.
// A result that it cannot show so is "?".
#include <QtNetwork>
#include <QtSql>
#include <QtWidgets>
#include <QtXml>
#include <charconv>
#include <iostream>

using Text = std::string;

template <class Value> Text show(const Value &value) {
  if constexpr (std::is_same_v<Value, bool>) return value ? "true" : "false";
  else if constexpr (std::is_integral_v<Value>) return std::to_string(value);
  else if constexpr (std::is_floating_point_v<Value>) {
    char digits[32];
    return Text(digits, std::to_chars(digits, digits + sizeof digits, double(value)).ptr);
  } else return "?";
}

// As Python's repr() writes text and bytes.
template <class Codes> Text repr(const Codes &codes, bool isBytes) {
  const char32_t quote = codes.contains('\'') && !codes.contains('"') ? '"' : '\'';
  QString text;
  for (char32_t code : codes) {
    if (isBytes) code &= 255;
    if (code == '\\' || code == quote) text += QString('\\') + QChar(uint(code));
    else if (code == '\n' || code == '\t' || code == '\r') text += code == '\n' ? "\\n" : code == '\t' ? "\\t" : "\\r";
    else if (code == ' ' || (QChar::isPrint(code) && !QChar::isSpace(code) && !(isBytes && code > 126))) text += QString::fromUcs4(&code, 1);
    else text += QString::asprintf(code < 256 ? "\\x%02x" : "\\u%04x", uint(code));
  }
  return char(quote) + text.toStdString() + char(quote);
}

Text show(const QString &value) { return repr(value.toUcs4(), false); }
Text show(const QChar &value) { return show(QString(value)); }
Text show(const QByteArray &value) { return "QByteArray(b" + repr(value, true) + ")"; }

Text show(const QStringList &values) {
  Text list;
  for (const QString &value : values) list += (list.empty() ? "" : ", ") + show(value);
  return values.size() > 12 ? "?" : "[" + list + "]";
}

Text show(const QDate &);
Text show(const QTime &);

template <class... Parts> Text call(Text name, Parts... parts) {
  Text list;
  ((list += (list.empty() ? "" : ", ") + show(parts)), ...);
  return name + "(" + list + ")";
}

Text show(const QPoint &v) { return call("QPoint", v.x(), v.y()); }
Text show(const QPointF &v) { return call("QPointF", v.x(), v.y()); }
Text show(const QSize &v) { return call("QSize", v.width(), v.height()); }
Text show(const QSizeF &v) { return call("QSizeF", v.width(), v.height()); }
Text show(const QRect &v) { return call("QRect", v.x(), v.y(), v.width(), v.height()); }
Text show(const QRectF &v) { return call("QRectF", v.x(), v.y(), v.width(), v.height()); }
Text show(const QUrl &v) { return call("QUrl", v.toString()); }
Text show(const QUuid &v) { return call("QUuid", v.toString()); }
Text show(const QLocale &v) { return call("QLocale", v.name()); }
Text show(const QKeySequence &v) { return call("QKeySequence", v.toString()); }
Text show(const QColor &v) { return v.isValid() ? call("QColor", v.red(), v.green(), v.blue(), v.alpha()) : "QColor()"; }
Text show(const QDate &v) { return v.isValid() ? call("QDate", v.year(), v.month(), v.day()) : "QDate()"; }
Text show(const QTime &v) { return v.isValid() ? call("QTime", v.hour(), v.minute(), v.second(), v.msec()) : "QTime()"; }
Text show(const QDateTime &v) { return v.isValid() ? call("QDateTime", v.date(), v.time()) : "QDateTime()"; }

Text (*const CASES[])() = {
#include "cases.inc"
};

int main(int count, char **arguments) {
  QApplication application(count, arguments);
  std::cout << "# " << qVersion() << ' ' << qVersion() << std::endl;
  for (size_t index = std::stoul(arguments[1]); index < std::size(CASES); index++) {
    const Text result = CASES[index]();
    std::cout << "= " << result << std::endl;
  }
}
