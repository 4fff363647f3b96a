# In a row, the `use` of each column does the same thing. `$` stands for the column's name of the module.
key: sip
columns:
  pyside2: { name: shiboken2, import: import shiboken2 }
  pyside6: { name: shiboken6, import: import shiboken6, url: 'https://doc.qt.io/qtforpython-6/shiboken6/shibokenmodule.html' }
  pyqt5: { name: sip, import: from PyQt5 import sip, url: 'https://www.riverbankcomputing.com/static/Docs/PyQt5/api/sip/sip-module.html' }
  pyqt6: { name: sip, import: from PyQt6 import sip, url: 'https://www.riverbankcomputing.com/static/Docs/PyQt6/api/sip/sip-module.html' }
rows:
  assign:
    - { in: [pyqt5, pyqt6], declared: 'assign(obj, other)', use: '$.assign(obj, other)' }
    - { in: [pyside2, pyside6], lacks: "it cannot call a C++ assignment operator, so use the class's setters" }
  cast:
    - { in: [pyqt5, pyqt6], declared: 'cast(obj, type) -> simplewrapper', use: '$.cast(obj, cls)' }
    - { in: [pyside2, pyside6], lacks: "it has no cast, and gives a QObject the most derived class that it knows" }
  delete:
    - { in: [pyqt5, pyqt6, pyside2, pyside6], declared: 'delete(obj)', use: '$.delete(obj)' }
  dump:
    - { in: [pyqt5, pyqt6], declared: 'dump(obj)', use: '$.dump(obj)' }
    - { in: [pyside2, pyside6], declared: 'dump(obj) -> str', use: 'print($.dump(obj))' }
  enableautoconversion:
    - { in: [pyqt5, pyqt6], declared: 'enableautoconversion(type, enable) -> bool', use: '$.enableautoconversion(QVariant, True)' }
    - { in: [pyside2, pyside6], lacks: a QVariant is always converted to its Python value }
  enableoverflowchecking:
    - { in: [pyqt5], declared: 'enableoverflowchecking(enable) -> bool', use: '$.enableoverflowchecking(True)' }
    - { in: [pyqt6, pyside2, pyside6], lacks: 'the check cannot be switched, so delete the call' }
  getAllValidWrappers:
    - { in: [pyside2, pyside6], declared: 'getAllValidWrappers() -> list', use: '$.getAllValidWrappers()' }
    - { in: [pyqt5, pyqt6], lacks: it offers no list of its wrappers }
  isdeleted:
    - { in: [pyqt5, pyqt6], declared: 'isdeleted(obj) -> bool', use: '$.isdeleted(obj)' }
    - { in: [pyside2, pyside6], declared: 'isValid(obj) -> bool', use: 'not $.isValid(obj)' }
  ispycreated:
    - { in: [pyqt5, pyqt6], declared: 'ispycreated(obj) -> bool', use: '$.ispycreated(obj)' }
    - { in: [pyside2, pyside6], declared: 'createdByPython(obj) -> bool', use: '$.createdByPython(obj)' }
  ispyowned:
    - { in: [pyqt5, pyqt6], declared: 'ispyowned(obj) -> bool', use: '$.ispyowned(obj)' }
    - { in: [pyside2, pyside6], declared: 'ownedByPython(obj) -> bool', use: '$.ownedByPython(obj)' }
  setapi:
    - { in: [pyqt5], declared: 'setapi(name, version)', use: "$.setapi('QString', 2)" }
    - { in: [pyqt6, pyside2, pyside6], lacks: 'strings and variants are always Python values, so delete the call' }
  setdeleted:
    - { in: [pyqt5, pyqt6], declared: 'setdeleted(obj)', use: '$.setdeleted(obj)' }
    - { in: [pyside2, pyside6], declared: 'invalidate(obj)', use: '$.invalidate(obj)' }
  setdestroyonexit:
    - { in: [pyqt5], declared: 'setdestroyonexit(destroy)', use: '$.setdestroyonexit(False)' }
    - { in: [pyqt6, pyside2, pyside6], lacks: 'this cannot be switched, so delete the call' }
  transferback:
    - { in: [pyqt5, pyqt6], declared: 'transferback(obj)', use: '$.transferback(obj)' }
    - { in: [pyside2, pyside6], lacks: 'ownership follows the parent, so call `obj.setParent(None)`' }
  transferto:
    - { in: [pyqt5, pyqt6], declared: 'transferto(obj, owner)', use: '$.transferto(obj, owner)' }
    - { in: [pyside2, pyside6], lacks: 'ownership follows the parent, so call `obj.setParent(owner)`' }
  unwrapinstance:
    - { in: [pyqt5, pyqt6], declared: 'unwrapinstance(obj) -> int', use: '$.unwrapinstance(obj)' }
    - { in: [pyside2, pyside6], declared: 'getCppPointer(obj) -> tuple', use: '$.getCppPointer(obj)[0]' }
  voidptr:
    - { in: [pyqt5, pyqt6], declared: 'voidptr(address)', use: '$.voidptr(address)' }
    - { in: [pyside2, pyside6], declared: 'VoidPtr(address)', use: '$.VoidPtr(address)' }
  wrapinstance:
    - { in: [pyqt5, pyqt6], declared: 'wrapinstance(address, type)', use: '$.wrapinstance(address, cls)' }
    - { in: [pyside2, pyside6], declared: 'wrapInstance(address, type)', use: '$.wrapInstance(address, cls)' }
