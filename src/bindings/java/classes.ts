import type { ApiClass } from '../../schema/snapshot.ts';
import { withNamespace } from '../namespaces.ts';

type Native = Pick<ApiClass, 'name' | 'module' | 'kind' | 'package' | 'wraps'>;

const PRIMITIVES = '(?:Boolean|Byte|Char|Double|Float|Int|Long|Short)';
/** What stands in for moc, templates and object ownership. */
const MACHINERY = [
  /^(?:Qt(?:Object|Jambi|Signal|ThreadAffine)\w*|Qt\w*Enumerator|QSignalEmitter\w*)\b/,
  /^Q(?:Declarable|InstanceMember|StaticMember)Signals\b/,
  /\.(?:Abstract\w*Signal|(?:Private|Multi)?Signal(?:\d|_|$)|(?:Slot|Method|Connectable|Emitable)\d|Impl$)/,
  /^QMetaObject\.(?!Connection$)|^QObject\.|^QMetaType\.(?:Generic|\w+Fn$)/,
  /^Q(?:Sequential|Associative)(?:Const)?Iterator\b/,
  new RegExp(`^Q${PRIMITIVES}(?:Bindable|Property)`),
  /Exception$(?<!^Q(?:Unhandled)?Exception)/,
  /^(?:Comparable|QtConcurrent\.\w+Functor|QDesktopServices\.UrlHandler|(?:X11|MacOSX)Functions|WebCore)$/,
];
const PRIVATE_PACKAGE = /\.(?:internal|qpa)$/;
const ROOT_PACKAGE = /^(?:io|com\.trolltech)\.qt$/;
/** The Qt classes that one generation or the other keeps among its own. */
const QT_CLASS_IN_ROOT = /^Q(?:Flags|Pair|SysInfo|Thread|Variant)$/;
/** Java has no free functions, so those of each header get a class. */
const HEADER_CLASS = /^(?:Qt(?:Global|Math|Algorithms|Endian|Numeric|DrawUtil)|QLogging|Global)$/;
/** Qt Jambi 4 gives an interface to each class that C++ uses as a second base. */
const SECOND_BASE = new RegExp(
  `^(?:${[
    'Q(?:PaintDevice|LayoutItem|GraphicsItem|GraphicsLayoutItem|Scriptable|ScriptExtensionInterface|Xml\\w+(?:Handler|Resolver))',
    'QDeclarative(?:ImageProvider|NetworkAccessManagerFactory|ParserStatus|PropertyValueSource)',
    'QAbstract(?:\\w*Factory(?:V2)?|PictureFormat)|Abstract\\w+|MediaNode|PlatformPlugin',
  ].join('|')})Interface$`,
);
/** Qt Jambi 4 keeps `Interface` for Java's interfaces, so the C++ classes whose names end in it are called otherwise. */
const RENAMED_CLASSES: [native: RegExp, cpp: string][] = [
  [/^QAbstract(\w*Factory)(V2)?$/, 'Q$1Interface$2'],
  [/^QAbstractPictureFormat$/, 'QPictureFormatInterface'],
  [/^Abstract(Addon|Backend|Effect|MediaObject|Stream|VideoWidget|VolumeFader)$/, '$1Interface'],
  [/^(QFuture(?:Watcher|Synchronizer)?)Void$/, '$1'],
  [/DeferredDispose/, 'DeferredDelete'],
];

export function isHeaderClass({ name }: Pick<Native, 'name'>): boolean {
  return HEADER_CLASS.test(name);
}

export function isJambi4(native: Pick<Native, 'package'>): boolean {
  return native.package?.startsWith('com.trolltech.') ?? false;
}

export function javaClassKey(native: Native): string | undefined {
  const name = native.name.split('<')[0] ?? '';
  if (native.kind === 'module') return name;
  if (isHeaderClass(native)) return '';
  if (MACHINERY.some((pattern) => pattern.test(name)) || PRIVATE_PACKAGE.test(native.package ?? '')) return undefined;
  if (ROOT_PACKAGE.test(native.package ?? '') && !QT_CLASS_IN_ROOT.test(name)) return undefined;
  // Java has no namespaces, so only the hint says that a class is in one.
  if (native.wraps && /^Q\w+(?:::\w+)+$/.test(native.wraps) && !native.wraps.includes('Jambi')) return native.wraps;
  const own = SECOND_BASE.test(name) ? name.slice(0, -'Interface'.length) : name;
  // Qt Jambi 4 joins a nested class to its outer one with an underscore.
  const nested = own.replace(/^(Q[A-Za-z]+)_(?=[A-Za-z]+$)/, '$1::').replaceAll('.', '::');
  const [renamed, cpp = ''] = RENAMED_CLASSES.find(([pattern]) => pattern.test(nested)) ?? [];
  return withNamespace(renamed ? nested.replace(renamed, cpp) : nested, native.module);
}

/** Classes that Qt Jambi 4 writes in Java. Its nested ones hold what C++ hands back through out-parameters. */
export function isJambi4Own(native: Pick<Native, 'name' | 'package'>): boolean {
  return (
    isJambi4(native) &&
    /\.|^Q(?:ContentsMargins|GuiSignalMapper|Jdbc|MessageHandler|TableArea|TreeModel)$/.test(native.name)
  );
}
