// What the search leaves out: whatever could reach outside its process, wait for a user, or vary with the machine.
import type { ClassEntry } from '../../src/schema/model.ts';
import { sampleOf } from '../probe/samples.ts';

/** Their classes only hold data until they are given a window or an engine. */
const DATA_CLASSES: Record<string, RegExp> = {
  QtCharts: /^Q/,
  QtDataVisualization: /^Q(?!3D(?:Bars|Scatter|Surface)$|Abstract3DGraph|HeightMap|Custom3D)/,
  QtStateMachine: /^Q/,
  QtXml: /^QDom/,
  QtQml: /^QJSValue$|^QQmlPropertyMap$/,
  QtNetwork: /^QNetwork(?:CookieJar|ProxyQuery)$/,
  QtLocation: /^QGeoRoute(?:Request|Segment)?$|^QPlace(?:SearchRequest)?$/,
  QtWebSockets: /^QWebSocketCorsAuthenticator$/,
};

/** Classes that work on files, with the members that only work on the text of a path. */
const TEXT_ONLY: Record<string, RegExp> = {
  QDir: /^(?:cleanPath|(?:from|to)NativeSeparators|is(?:Absolute|Relative)Path|match|filePath|dirName|path)$/,
  QFileInfo: /^(?:baseName|completeBaseName|suffix|completeSuffix|fileName|filePath|path|isRelative|isAbsolute)$/,
};

const OUT_OF_BOUNDS =
  /Accessible|Screen|^QFont(?:Metrics|Info|ComboBox|Dialog)|RawFont|GlyphRun|WhatsThis|ToolTip|PixmapCache|Dispatcher|^QMeta|Notifier|^QStyleHints|^QInputMethod$|^QPainter$|^QStylePainter|^QSplash|DocumentWriter/;
const UNSAFE_MEMBER =
  /^(?:exec|open|load|save|print|show(?:$|Full|Max|Min|Normal|Popup|Menu|Message)|wait|popup|grab|release|render|reload|setSource|copy$|cut$|paste|canPaste|deleteLater|moveToThread|dump|create$|destroy|winId|effectiveWinId|about|system|current(?:Date|Time$|MSecs|Secs|Path)|createUuid$|swap$|detach|fromTheme|hasTheme|theme|fallback|addFile|resource$|availableTimeZoneIds|matchingLocales|tr$|trUtf8)/;
/** Dialogs' static functions wait for an answer. */
const ASKS_USER = /Dialog$|^QMessageBox$|^QMenu$|^QErrorMessage$/;
/** Fonts, screens, the style and memory decide these. */
const VARIES =
  /[sS]izeHint|ForWidth|[cC]apacity|cacheKey|serialNumber|Dpi|dotsPerMeter|MM$|[mM]etrics|fontInfo|[bB]its$|[sS]canLine|constData|internal(?:Id|Pointer)|[tT]imerId|^id$|remainingTime|thread|metaObject|[hH]andle$|isDetached|isSharedWith|isCopyOf|idealWidth|defaultFamily|lastResort|exactMatch|cursorRect|visualRect|visualItemRect|paintEngine|^style$|^screen$|^qHash/;

export function isSearchable({ key, module, kind }: ClassEntry): boolean {
  if (kind !== 'class' || key.includes('::') || OUT_OF_BOUNDS.test(key)) return false;
  return key in TEXT_ONLY || DATA_CLASSES[module]?.test(key) || sampleOf(key, module) !== undefined;
}

export function mayCall(classKey: string, name: string, isStatic: boolean): boolean {
  const allowed = TEXT_ONLY[classKey];
  if (allowed) return allowed.test(name);
  // A static setter would change the calls that follow it in the process.
  if (isStatic && (ASKS_USER.test(classKey) || /^(?:set|insert|remove|register|clean[uU]p|init|cache)/.test(name)))
    return false;
  return !UNSAFE_MEMBER.test(name) && !VARIES.test(name);
}

/** Whether Qt may open a file of the name that a text parameter gives. */
export function namesFile(classKey: string, parameter: string): boolean {
  if (/directory/i.test(parameter)) return true;
  return /file|path|dir/i.test(parameter) && !(classKey in TEXT_ONLY) && !/^QUrl|Cookie/.test(classKey);
}
