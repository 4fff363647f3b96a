# The commands that come with each binding's wheels.
key: tools
columns:
  pyside2: { name: tools }
  pyside6: { name: tools, url: 'https://doc.qt.io/qtforpython-6/tools/index.html' }
  pyqt5: { name: tools }
  pyqt6: { name: tools }
rows:
  designer:
    - { in: [pyside2], use: pyside2-designer form.ui }
    - { in: [pyside6], use: pyside6-designer form.ui, url: 'https://doc.qt.io/qtforpython-6/tools/pyside-designer.html' }
    - { in: [pyqt5, pyqt6], lacks: "its wheels have no Designer, so use Qt's own or `pyside6-designer`" }
  lrelease:
    - { in: [pyside6], use: pyside6-lrelease app_de.ts -qm app_de.qm }
    - { in: [pyside2, pyqt5, pyqt6], lacks: "use Qt's own `lrelease`, or `pyside6-lrelease`" }
  lupdate:
    - { in: [pyside2], use: pyside2-lupdate app.py -ts app_de.ts }
    - { in: [pyside6], use: pyside6-lupdate app.py -ts app_de.ts }
    - { in: [pyqt5], use: pylupdate5 app.py -ts app_de.ts }
    - { in: [pyqt6], use: pylupdate6 app.py -ts app_de.ts }
  rcc:
    - { in: [pyside2], use: pyside2-rcc icons.qrc -o icons_rc.py }
    - { in: [pyside6], use: pyside6-rcc icons.qrc -o icons_rc.py, url: 'https://doc.qt.io/qtforpython-6/tools/pyside-rcc.html' }
    - { in: [pyqt5], use: pyrcc5 icons.qrc -o icons_rc.py }
    - in: [pyqt6]
      lacks: it has no resource compiler, so keep the files on disk, call `QDir.addSearchPath('icons', folder)` and write `icons:open.png`
  uic:
    - { in: [pyside2], use: pyside2-uic form.ui -o ui_form.py }
    - { in: [pyside6], use: pyside6-uic form.ui -o ui_form.py, url: 'https://doc.qt.io/qtforpython-6/tools/pyside-uic.html' }
    - { in: [pyqt5], use: pyuic5 form.ui -o ui_form.py }
    - { in: [pyqt6], use: pyuic6 form.ui -o ui_form.py }
