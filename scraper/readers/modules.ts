/** Qt's module names where capitalising each word does not give them, by their lower-case letters. */
const IRREGULAR = new Map(
  `QtOpenGL QtOpenGLWidgets QtDBus QtPrintSupport QtUiTools QtWebKit QtXmlPatterns QtWebChannel QtWebSockets QtWebView
  QtMultimediaWidgets QtQuickWidgets QtDesigner QtWebEngineCore QtWebEngineWidgets QtWebEngineQuick QtSerialPort
  QtSerialBus QtSvgWidgets QtStateMachine QtRemoteObjects QtDataVisualization QtVirtualKeyboard QtNetworkAuth
  QtHttpServer QtSpatialAudio QtTextToSpeech QtQuick3D QtQuickControls2 QtQuickTest QtCore5Compat QtShaderTools
  QtScriptTools QtPdfWidgets QtGraphsWidgets QtX11Extras QtAxContainer QtAxServer QtCoap QtOpcUa QtWaylandCompositor
  Qt3DCore Qt3DRender Qt3DInput Qt3DLogic Qt3DAnimation Qt3DExtras Qt3DQuickScene2D`
    .split(/\s+/)
    .map((name) => [name.slice(2).toLowerCase(), name]),
);

/** Titles of doc modules that differ from their library's name by more than case and spaces. */
const TITLES: ReadonlyMap<string, string> = new Map([
  ['networkauthorization', 'QtNetworkAuth'],
  ['5corecompatibility', 'QtCore5Compat'],
  ['5corecompatibilityapis', 'QtCore5Compat'],
  ['quickcontrols', 'QtQuickControls2'],
  ['3dscene2d', 'Qt3DQuickScene2D'],
  ['3supportlight', 'Qt3Support'],
  ['widgetsdesigner', 'QtDesigner'],
]);

/** Titles spell these as acronyms, and module names as words. */
const ACRONYMS = /\b(?:GUI|SQL|XML|SVG|QML|NFC|PDF|SCXML|UI|HTTP|MQTT|OPC|UA|GRPC)\b/g;

/** The module behind a name in qmake's `QT +=` or in CMake, where a doc module may hold several. */
export function irregularModule(name: string): string | undefined {
  return IRREGULAR.get(name.toLowerCase());
}

/** The module behind one of the titles listed here, with or without its `Qt`. */
export function irregularTitle(title: string): string | undefined {
  const folded = title.replace(/^Qt|^Q(?=Ax)| Module$|[ -]/g, '').toLowerCase();
  return IRREGULAR.get(folded) ?? TITLES.get(folded);
}

/** `Qt D-Bus` is QtDBus, `Qt GUI` is QtGui. */
export function moduleTitled(title: string): string {
  const words = title.replace(ACRONYMS, (word) => word.charAt(0) + word.slice(1).toLowerCase());
  return irregularTitle(title) ?? words.replace(/ Module$|[ -]/g, '');
}

/** Qt's name for the module that a Java package or Rust crate spells in lower case: `core`, `ui_tools`, `opengl`. */
export function moduleNamed(lowerCase: string): string {
  const words = lowerCase.split(/[_.]/);
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return IRREGULAR.get(words.join('')) ?? `Qt${capitalised.join('')}`;
}
