// Runs the snippets of cases.inc from the index given, and shows their results alike in Qt 5 and Qt 6.
#include "includes.inc"
#include <QApplication>
#include <QDebug>
#include <QRegularExpression>
#include <iostream>
#include <type_traits>

template <class T> auto shown(const T &value, int) -> decltype(std::declval<QDebug &>() << value, QString()) {
  QString text;
  if constexpr (std::is_enum_v<T>) text = QString::number(qint64(value));
  else if constexpr (!std::is_pointer_v<T>) QDebug(&text).nospace() << value;
  return text;
}
template <class T> QString shown(const QFlags<T> &value, int) { return QString::number(int(value)); }
template <class T> QString shown(const T &, long) { return {}; }

template <class Code> QString resultOf(Code code) {
  if constexpr (std::is_void_v<decltype(code())>) return code(), QString();
  else return shown(code(), 0);
}

QString (*const CASES[])() = {
#include "cases.inc"
};

int main(int count, char **arguments) {
  qputenv("QT_FONT_DPI", "96");
  QApplication application(count, arguments);
  std::cout << "# " << qVersion() << ' ' << qVersion() << std::endl;
  for (size_t index = std::stoul(arguments[1]); index < std::size(CASES); index++) {
    const QString result = CASES[index]().simplified().remove(QRegularExpression("^QList|,cacheKey=\\w+"));
    std::cout << "= " << result.toStdString() << std::endl;
  }
}
