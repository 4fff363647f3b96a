import { expect, test } from 'vitest';
import { onRoute } from '../code.ts';

const { fixed } = onRoute('pyqt5', 'pyqt6');
/** `Q.` stands for the package. */
const port = (code: string) => fixed(code.replaceAll(' Q.', ' PyQt5.')).replaceAll(' PyQt6.', ' Q.');

test.each([
  [
    'merges into a sorted list',
    'from Q.QtGui import QColor, QIcon\nfrom Q.QtWidgets import QShortcut, QAction, QMenu\n',
    'from Q.QtGui import QAction, QColor, QIcon, QShortcut\nfrom Q.QtWidgets import QMenu\n',
  ],
  [
    'appends to an unsorted list',
    'from Q.QtGui import QIcon, QColor\nfrom Q.QtWidgets import QAction\n',
    'from Q.QtGui import QIcon, QColor, QAction\n',
  ],
  [
    'keeps a name a line, and the comments',
    'from Q.QtGui import (\n    QColor,  # ink\n)\nfrom Q.QtWidgets import (\n    QLabel,\n    QShortcut,  # keys\n    QWidget,\n)\n',
    'from Q.QtGui import (\n    QColor,  # ink\n    QShortcut,\n)\nfrom Q.QtWidgets import (\n    QLabel,\n    # keys\n    QWidget,\n)\n',
  ],
  [
    'keeps backslashes',
    'from Q.QtWidgets import QLabel, \\\n    QAction, QMenu\n',
    'from Q.QtGui import QAction\nfrom Q.QtWidgets import QLabel, \\\n    QMenu\n',
  ],
  [
    'wraps a line that grows too long',
    `from Q.QtGui import (QColor, QFontMetricsF, QLinearGradient, QPainterPath,\n        QPen)\nfrom Q.QtWidgets import QAction\n`,
    `from Q.QtGui import (QAction, QColor, QFontMetricsF, QLinearGradient,\n        QPainterPath,\n        QPen)\n`,
  ],
  [
    'keeps one name a statement',
    'from Q.QtGui import QIcon\nfrom Q.QtWidgets import QAction\nfrom Q.QtWidgets import QLabel\n',
    'from Q.QtGui import QIcon\nfrom Q.QtGui import QAction\nfrom Q.QtWidgets import QLabel\n',
  ],
  [
    'stays in its function',
    'from Q.QtGui import QIcon\ndef f():\n\tfrom Q.QtWidgets import QAction, QMenu\n',
    'from Q.QtGui import QIcon\ndef f():\n\tfrom Q.QtGui import QAction\n\tfrom Q.QtWidgets import QMenu\n',
  ],
  [
    'does not merge into a later import, past code',
    'from Q.QtWidgets import QAction\nQAction()\nfrom Q.QtGui import QIcon\n',
    'from Q.QtGui import QAction\nQAction()\nfrom Q.QtGui import QIcon\n',
  ],
  [
    'shares a line',
    'if a: from Q.QtWidgets import QAction, QMenu\n',
    'if a: from Q.QtWidgets import QMenu; from Q.QtGui import QAction\n',
  ],
  ['leaves no block empty', 'def f():\n    from Q.QtCore import QTextCodec\nf()\n', 'def f():\n    pass\nf()\n'],
  ["keeps a dropped statement's comment", 'import os\nfrom Q.QtCore import QTextCodec  # old\n', 'import os\n# old\n'],
  [
    'keeps CRLF',
    'from Q.QtWidgets import QAction, QMenu\r\nQAction()',
    'from Q.QtGui import QAction\r\nfrom Q.QtWidgets import QMenu\r\nQAction()',
  ],
  [
    'keeps what __all__ names',
    'from Q.QtCore import QTextCodec\n__all__ = ["QTextCodec"]\n',
    'from Q.QtCore import QTextCodec\n__all__ = ["QTextCodec"]\n',
  ],
  [
    'keeps an import that was unused before',
    'from Q.QtCore import QSize, Qt\nQt.AlignLeft\n',
    'from Q.QtCore import QSize, Qt\nQt.AlignmentFlag.AlignLeft\n',
  ],
  [
    'does not rely on an import for type checkers',
    'from Q.QtCore import QPoint, QRectF\nif TYPE_CHECKING:\n    from Q.QtCore import QPointF\nQRectF().contains(QPoint())\n',
    'from PyQt6 import QtCore\nfrom Q.QtCore import QPoint, QRectF\nif TYPE_CHECKING:\n    from Q.QtCore import QPointF\nQRectF().contains(QtCore.QPointF(QPoint()))\n',
  ],
])('%s', (_, before, after) => expect(port(before)).toBe(after));
