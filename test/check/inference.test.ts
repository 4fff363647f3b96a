import { describe, expect, it } from 'vitest';
import { check } from '../../src/check/index.ts';
import { cases, project } from './project.ts';

const EXEC = '#! error renamed QDialog::exec';
const WIDTH = '#! error absent QFontMetrics::width';

describe('a receiver is followed through', () => {
  cases('pyqt5', 'pyqt6', {
    'imports and aliases': `
      import PyQt5.QtWidgets, PyQt5.QtWidgets as W
      from PyQt5 import QtWidgets as widgets
      from PyQt5.QtWidgets import (QLabel,
          QDialog as Dialog)
      PyQt5.QtWidgets.QDialog().exec_() ${EXEC}
      W.QDialog().exec_() ${EXEC}
      widgets.QDialog().exec_() ${EXEC}
      Alias = Dialog
      Alias().exec_() ${EXEC}`,
    'subclasses, self and super': `
      class Base(QDialog):
          def run(self): self.exec_() ${EXEC}
      class Mixin: pass
      class Derived(Mixin, Base):
          def run(this): super().exec_() ${EXEC}
          @classmethod
          def show_one(cls): cls().exec_() ${EXEC}
          @staticmethod
          def other(self): self.exec_()
      Derived().exec_() ${EXEC}`,
    'attributes of self, wherever they are assigned': `
      class Window:
          shared = QDialog()
          def use(self):
              self.dialog.exec_() ${EXEC}
              self.shared.exec_() ${EXEC}
              self.current.exec_() ${EXEC}
          def __init__(self): self.dialog = None
          def make(self): self.dialog = QDialog()
          @property
          def current(self): return self.dialog`,
    annotations: `
      from typing import Optional, cast
      def f(a: QDialog, b: "Optional[QDialog]", c: QDialog | None, d: list[QDialog], e, *rest: QDialog) -> "QDialog":
          a.exec_() ${EXEC}
          b.exec_() ${EXEC}
          c.exec_() ${EXEC}
          d[0].exec_() ${EXEC}
          cast(QDialog, e).exec_() ${EXEC}
          rest.exec_()
          g: QDialog = e.make()
          g.exec_() ${EXEC}
      f().exec_() ${EXEC}`,
    "the results of Qt's calls": `
      label = QLabel()
      label.fontMetrics().width("a") ${WIDTH}
      label.findChild(QDialog).exec_() ${EXEC}
      for dialog in label.findChildren(QDialog): dialog.exec_() ${EXEC}
      QApplication.instance().desktop() #! error absent QApplication::desktop
      font, ok = QFontDialog.getFont()
      font.rawName() #! error absent QFont::rawName`,
    'the parameters of overridden virtuals': `
      class Canvas(QWidget):
          def wheelEvent(self, event): event.delta, event.pos() #! error absent QWheelEvent::pos
          def helper(self, event): event.pos()`,
    'the calls of a function in its file': `
      def measure(text, metrics): return metrics.width(text) ${WIDTH}
      def either(thing): return thing.width("a")
      measure("a", QLabel().fontMetrics()), measure("b", metrics=QFontMetrics(QFont()))
      either(QLabel().fontMetrics()), either(unknown())`,
    'with, walrus, comprehensions, lambdas and f-strings': `
      with QPainter() as painter: painter.fontMetrics().width("a") ${WIDTH}
      if (found := QDialog()): found.exec_() ${EXEC}
      [each.exec_() for each in [QDialog()] if each] ${EXEC}
      later = lambda: found.exec_() ${EXEC}
      other = lambda found: found.exec_()
      print(f"{found.exec_()!r:>3}") ${EXEC}`,
    'isinstance, in its branch only': `
      def f(thing):
          if thing and isinstance(thing, QDialog):
              thing.exec_() ${EXEC}
          thing.exec_()`,
    "syntax that the parser's grammar lacks": `
      class Own(QDialog):
          def first(self, a):
              with a as self.file, a as (b, c): yield
              with (a if b else c) as d: print >>d, 2., self.exec_() ${EXEC}
              match a:
                  case list() | Own(): pass
          def second(self): self.exec_() ${EXEC}`,
    'dictionaries and lists, also those filled later': `
      kinds = {"a": QDialog}
      kinds["a"]().exec_() ${EXEC}
      for name, kind in kinds.items(): kind().exec_() ${EXEC}
      class Window:
          def use(self, key):
              self.open[key].exec_() ${EXEC}
              self.open.get(key).exec_() ${EXEC}
              for a, b in zip(self.stack[1:], [QDialog() for _ in key]): a.exec_(), b.exec_() ${EXEC} ;; error renamed QDialog::exec
          def __init__(self): self.open = {}; self.stack = []
          def add(self, key): self.open[key] = QDialog(); self.stack.append(QDialog())
      mixed = [QDialog()]
      mixed.append(other())
      mixed[0].exec_()`,
    'several classes that have the same member': `
      class A(QDialog): pass
      def f(flag, thing):
          (A() if flag else QFileDialog()).exec_() ${EXEC}
          if isinstance(thing, (A, QFileDialog)): thing.exec_() ${EXEC}`,
    'mixins, from the classes that use them': `
      class Mixin:
          def run(self): self.exec_() ${EXEC}
          def wheelEvent(self, event): event.pos() #! error absent QWheelEvent::pos
      class Unused:
          def run(self): self.exec_()
      class Both(Mixin, QDialog): pass`,
    "a slot's signal": `
      from functools import partial
      class Window(QWidget):
          made = pyqtSignal(int, QDialog)
          def __init__(self):
              self.made.connect(self.first)
              self.made.connect(lambda count, dialog: dialog.exec_()) ${EXEC}
              self.made.connect(partial(self.second, QDialog()))
              QFontComboBox(currentFontChanged=self.third)
          def first(self, count, dialog): dialog.exec_() ${EXEC}
          def second(self, own, count, dialog): own.exec_(), count.exec_() ${EXEC}
          def third(self, font): font.rawName() #! error absent QFont::rawName
          @pyqtSlot(QDialog)
          def fourth(self, dialog): dialog.exec_() ${EXEC}`,
    map: `
      def size(picture): return picture.byteCount() #! error absent QImage::byteCount
      list(map(size, [QImage()]))`,
    'a base class that stands for a subclass': `
      area = QScrollArea()
      area.setWidget(QDialog())
      area.widget().exec_() ${EXEC}
      QScrollArea().widget().exec_()
      QLabel().parent().setOddRowColor(), QLabel().parent().showExtension(True) #! error absent QDialog::showExtension`,
    'definitions that depend on each other': `
      class Pair:
          def first(self): self.second(self.dialog); self.dialog.exec_() ${EXEC}
          def second(self, dialog): dialog.exec_() ${EXEC}
          def __init__(self): self.dialog = QDialog()`,
    'decorators and patterns': `
      @register(align=Qt.AlignLeft) #! error enum-scoping Qt::AlignLeft
      def f(key):
          match key:
              case Qt.Key_A: pass #! error enum-scoping Qt::Key_A
              case Qt.Key.Key_B: yield`,
  });
});

describe('no receiver is mistaken for another', () => {
  cases('pyqt5', 'pyqt6', {
    'with the same method name': `
      QLabel().width(), QRect().width(), QDropEvent.source
      QFontMetrics(QFont()).width("a") ${WIDTH}
      class Own:
          def exec_(self): pass
      Own().exec_(), unknown.exec_(), "text".width`,
    'after it is assigned again': `
      thing = QFontMetrics(QFont())
      thing.width("a") ${WIDTH}
      thing = QLabel()
      thing.width()
      def later(): thing.width("a")`,
    'where branches or loops disagree': `
      def f(flag):
          thing = QFontMetrics(QFont())
          while flag:
              thing.width("a")
              thing = QLabel()
          if flag:
              other = QLabel()
          else:
              other = QFontMetrics(QFont())
              other.width("a") ${WIDTH}
          other.width()`,
    'where a name is shadowed': `
      dialog = QDialog()
      def f(dialog, Qt): dialog.exec_(), Qt.AlignLeft
      def g():
          for dialog in things(): dialog.exec_()
          dialog.exec_()
      class QRegExp: pass
      QRegExp()`,
    'where the subclass has the name itself': `
      class Own(QDialog):
          def __init__(self): self.orientation = 1
          def extension(self): return self.orientation
      Own().extension()`,
    'behind a base that is unknown': `
      from elsewhere import Mixin
      class First(Mixin, QDialog): pass
      class Last(QDialog, Mixin): pass
      First().exec_()
      Last().exec_() ${EXEC}`,
    'by an annotation of int on an enum value': `
      class Roles:
          text: int = QPalette.ColorRole.Text
      def colour(role: int): return QPalette().color(role)
      QPalette().color(Roles.text), colour(QPalette.ColorRole.Base)`,
    'in strings and comments': `
      "Qt.AlignLeft"  # QDialog().exec_()
      constructor.__proto__.toString(Qt.constructor, Qt.__proto__)`,
  });
});

describe("the user's own modules", () => {
  const places = (folder, path = folder) =>
    check([path], { from: 'pyqt5', to: ['pyqt6'], onWarning: expect.unreachable })
      .findings.filter(({ key }) => key !== 'PyQt5')
      .map(({ file, line, key }) => `${file.slice(file.indexOf('app/'))}:${line} ${key}`);
  const files = {
    'app/__init__.py': 'from . import qt',
    'app/qt.py': 'from PyQt5.QtWidgets import *\nfrom PyQt5 import QtCore\nfrom .ui.main import *',
    'app/dialogs.py': 'from .qt import *\nclass About(QDialog): pass',
    'app/ui/__init__.py': '',
    'app/ui/main.py': 'import app.dialogs\nfrom ..qt import QtCore\napp.dialogs.About().exec_()\nQtCore.Qt.AlignLeft',
  };

  it('are followed, also where they import each other', () => {
    expect(places(project(files))).toEqual(['app/ui/main.py:3 QDialog::exec', 'app/ui/main.py:4 Qt::AlignLeft']);
  });

  it('are not confused with a namesake, nor followed round in circles', () => {
    const folder = project({
      'base.py': 'from PyQt5.QtWidgets import QDialog\nclass View(QDialog): pass',
      'app/__init__.py': '',
      'app/base.py': 'import base\nclass View(base.View):\n  def f(self): self.exec_()',
      'app/a.py': 'from . import b\nclass A(b.B):\n  def f(self, x): x.y',
      'app/b.py': 'from . import a\nclass B(a.A):\n  def f(self, x): x.y',
    });
    expect(places(folder)).toEqual(['app/base.py:3 QDialog::exec']);
  });

  it('set attributes on, and pass arguments to, the objects of others', () => {
    const folder = project({
      'app/__init__.py': '',
      'app/state.py': 'current = None',
      'app/a.py':
        'from . import state\nclass Window:\n  def f(self): self.about.exec_()\n  def g(self, d): d.exec_()\n  def h(self): state.current.exec_()',
      'app/b.py':
        'from PyQt5.QtWidgets import QDialog\nfrom . import a, state\nw = a.Window()\nw.about = state.current = QDialog()\nw.g(QDialog())',
    });
    expect(places(folder)).toEqual([3, 4, 5].map((line) => `app/a.py:${line} QDialog::exec`));
  });

  it('go on offering a class that moves between the modules that they import whole', () => {
    const placesWith = (modules) =>
      places(
        project({
          'app/qt.py': modules.map((each) => `from PyQt5.${each} import *\n`).join(''),
          'app/a.py': 'import qt\nqt.QAction',
        }),
      );
    expect([placesWith(['QtGui', 'QtWidgets']), placesWith(['QtWidgets'])]).toEqual([[], ['app/a.py:2 QAction']]);
  });

  it('may choose their binding by name, and patch it', () => {
    const folder = project({
      'app/qt.py':
        'from importlib import import_module\nW = import_module(f"{chosen}.QtWidgets")\nW.QDialog.exec_ = W.QDialog.exec',
      'app/unimported.py': 'from qt import W\nW.QMenu.exec_ = W.QMenu.exec',
      'app/a.py': 'from qt import W\nW.QFileDialog().exec_()\nW.QMenu().exec_()',
    });
    expect(places(folder)).toEqual(['app/a.py:3 QMenu::exec']);
  });

  it('are read, but not reported on, when one file is checked', () => {
    const folder = project({ ...files, 'app/dialogs.py': `${files['app/dialogs.py']}\nAbout().exec_()` });
    expect(places(folder, `${folder}/app/ui/main.py`)).toHaveLength(2);
  });
});
