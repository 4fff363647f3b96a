key: uic
columns:
  pyside2: { name: QtUiTools, import: from PySide2 import QtUiTools }
  pyside6: { name: QtUiTools, import: from PySide6 import QtUiTools, url: 'https://doc.qt.io/qtforpython-6/PySide6/QtUiTools/index.html' }
  pyqt5: { name: uic, import: from PyQt5 import uic, url: 'https://www.riverbankcomputing.com/static/Docs/PyQt5/designer.html' }
  pyqt6: { name: uic, import: from PyQt6 import uic, url: 'https://www.riverbankcomputing.com/static/Docs/PyQt6/designer.html' }
rows:
  compileUi:
    - { in: [pyqt5, pyqt6], declared: 'compileUi(uifile, pyfile)', use: '$.compileUi(path, output)' }
    - { in: [pyside2], lacks: 'forms are compiled by a command, `pyside2-uic form.ui -o ui_form.py`' }
    - { in: [pyside6], lacks: 'forms are compiled by a command, `pyside6-uic form.ui -o ui_form.py`' }
  compileUiDir:
    - { in: [pyqt5, pyqt6], declared: 'compileUiDir(dir, recurse=False)', use: '$.compileUiDir(folder)' }
    - { in: [pyside2], lacks: 'run `pyside2-uic` on each form' }
    - { in: [pyside6], lacks: 'run `pyside6-uic` on each form' }
  loadUi:
    - { in: [pyqt5, pyqt6], declared: 'loadUi(uifile, baseinstance=None) -> QWidget', use: '$.loadUi(path)' }
    - in: [pyside2, pyside6]
      declared: 'QUiLoader.load(path, parentWidget=None) -> QWidget'
      use: $.QUiLoader().load(path)
      note: it makes a new widget, and cannot fill `self` as `loadUi(path, self)` does
  loadUiType:
    - { in: [pyqt5, pyqt6], declared: 'loadUiType(uifile) -> tuple', use: '$.loadUiType(path)' }
    - in: [pyside2, pyside6]
      declared: 'loadUiType(uifile) -> tuple'
      use: $.loadUiType(path)
      note: it needs the form compiler on the PATH
