import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyside6'],
    valid: [
      'QRect().translated(1, 1), QImage().rect().contains(QPoint()), QLabel().size() * 1.5, QPoint() * 2',
      'QFont(), QFont("a", 12), QFont("a", 12, QFont.Bold), print(QColor().redF())',
      'QPainter().drawImage(QPoint(), QImage()), QSizeF() == None',
      'QTimer().setInterval(5), QTimer().setInterval(delay), QTime().toString("hh:mm"), QByteArray.number(-255)',
      'QProcess().start("ls"), QProcess().start("my tool", [])',
    ],
    invalid: [
      ['QTimer().setInterval(-20)', 'warning behaviour QTimer::setInterval'],
      ["QTime().toString('zz')", 'warning behaviour QTime::toString'],
      ['QProcess().start("ls -l")', 'warning behaviour QProcess::start'],
      ['QByteArray.number(-7, 16)', 'warning behaviour QByteArray::number'],
      ['QRect().normalized()', 'warning behaviour QRect::normalized'],
      ['QRect(a, b).contains(QPoint())', 'warning behaviour QRect::contains'],
      ['(QPoint() - QPoint()) * 2.5', 'warning behaviour QPoint::operator*'],
      ['QColor().redF() == 0.2', 'warning behaviour QColor::redF'],
      ['QSizeF() == QSizeF()', 'warning behaviour QSizeF::operator=='],
      ['QFont("a", 12, 75)', 'warning behaviour QFont::QFont'],
    ],
  },
] satisfies Table[];
