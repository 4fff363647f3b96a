import type { ApiClass } from '../../schema/snapshot.ts';
import { withNamespace } from '../namespaces.ts';

/** What stands in for moc, templates and object ownership. */
const MACHINERY =
  /^(?:(?:Slot|Signal)(?:Of[A-Z]\w*|NoArgs)?|Receiver|QBox|QPtr|QDebugShim|QCoreApplicationArgs|FindChildError|QtPrivate)$/;
const INSTANTIATION =
  /^(Q(?:List|Vector|Hash|Map|Set|Pair|Future|FutureInterface|Pointer|UrlTwoFlags)|StringResult)Of([A-Z]\w*)?$/;
/** Each of the dozens of lists repeats the same methods, so one stands for the template. */
const REPRESENTATIVE = new Map([
  ['QList', 'Int'],
  ['QVector', 'Int'],
  ['QHash', 'QStringQVariant'],
  ['QMap', 'QStringQVariant'],
]);

/** `QListOfQString` is a `QList`. */
export function templateOf(name: string): string {
  return INSTANTIATION.exec(name)?.[1] ?? name;
}

/** Whether a type is an instantiation that another one stands for. */
export function repeatsTemplate(name: string): boolean {
  const [, template = '', argument] = INSTANTIATION.exec(name) ?? [];
  return REPRESENTATIVE.has(template) && REPRESENTATIVE.get(template) !== argument;
}

export function rustClassKey({
  name,
  module,
  kind,
  wraps,
}: Pick<ApiClass, 'name' | 'module' | 'kind' | 'wraps'>): string | undefined {
  if (kind === 'module') return name;
  // Where Qt 5.14 keeps the stream manipulators, which its docs list under `Qt`.
  if (name === 'QTextStreamFunctions') return 'Qt';
  const path = name.split('::');
  // A base is given by name alone, and stands for its template whichever instantiation it is.
  if (MACHINERY.test(name) || (wraps !== undefined && repeatsTemplate(path[0] ?? ''))) return undefined;
  const cppName = wraps === undefined ? undefined : /(?:^|::)(\w+)$/.exec(wraps)?.[1];
  const key = [...path.slice(0, -1), cppName ?? path.at(-1) ?? ''].map(templateOf).join('::');
  return INSTANTIATION.test(path[0] ?? '') ? key : withNamespace(key, module);
}

/** The docs give a base by name alone, though it may be in another Qt3D crate, and so in another namespace. */
export function withBasesQualified(records: readonly ApiClass[]): ApiClass[] {
  const in3D = records.filter(({ module }) => module.startsWith('Qt3D'));
  const qualified = (base: string, module: string): string => {
    const namesakes = in3D.filter(({ name }) => name === base);
    const home = namesakes.find((each) => each.module === module) ?? namesakes[0];
    return home ? `${home.module}::${base}` : base;
  };
  return records.map((record) =>
    record.bases && record.module.startsWith('Qt3D')
      ? { ...record, bases: record.bases.map((base) => qualified(base, record.module)) }
      : record,
  );
}
