/** PyQt's `uic.loadUi` for PySide6. test/corpus/check/recipes.test.ts runs it beside the original. */
export const LOAD_UI_RECIPE = `import importlib
import os
from xml.etree import ElementTree

from PySide6.QtCore import QDir, QMetaObject, QObject
from PySide6.QtUiTools import QUiLoader


def loadUi(path, base=None):
    path = os.fspath(path)
    form = ElementTree.parse(path)
    headers = {each.findtext("class"): each.findtext("header") for each in form.iter("customwidget")}

    class Loader(QUiLoader):
        def createWidget(self, kind, parent=None, name=""):
            if parent is None and base is not None:
                return base
            if kind not in headers:
                return super().createWidget(kind, parent, name)
            module = importlib.import_module(headers[kind].removesuffix(".h").replace("/", "."))
            return getattr(module, kind)(parent)

    loader = Loader()
    loader.setWorkingDirectory(QDir(os.path.dirname(os.path.abspath(path))))
    widget = loader.load(path)
    names = {each.get("name") for each in form.iter() if each.tag in ("widget", "layout", "action", "buttongroup")}
    for child in widget.findChildren(QObject):
        if child.objectName() in names:
            setattr(widget, child.objectName(), child)
    QMetaObject.connectSlotsByName(widget)
    return widget`;
