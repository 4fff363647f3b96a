import { droppedModule } from '../../model/replacements/index.ts';
import { type Api, OMNIBUS_MODULE } from '../infer/api.ts';
import type { Value } from '../infer/value.ts';
import { valuesOfName } from '../python/scopes.ts';
import type { Import, Name } from '../python/syntax.ts';
import type { Port, Problem } from './port.ts';
import { judgeDeprecation, judgePresence } from './presence.ts';

const WRAPPER_MODULE = /^(?:sip|shiboken[26]?)$/;

/** Where a binding keeps `isdeleted`, `isValid` and their kin. */
function wrapperModuleOf({ isPySide, packageName }: Api): string {
  return isPySide ? packageName.replace('PySide', 'shiboken') : `${packageName}.sip`;
}

function missing(key: string, at: number, message: string, advice: string, rule = 'absent'): Problem {
  return {
    rule,
    key,
    at,
    severity: 'error',
    message,
    advice,
    evidence: 'documented',
    cause: 'binding',
    raises: 'ImportError',
  };
}

/** `name` is `written` in the source's package, or stands alone. */
function judgeWrapper({ source, target }: Port, written: string, at: number): Problem[] {
  const wanted = wrapperModuleOf(target);
  const isOwn = written === wrapperModuleOf(source) || (written === 'sip' && !source.isPySide);
  if (!isOwn || source === target || (written.includes('.') && !target.isPySide)) return [];
  const advice =
    source.isPySide === target.isPySide ? `Import ${wanted}` : `Use ${wanted}, whose functions have other names`;
  return [missing(written, at, `${written} does not come with ${target.column.label}.`, advice)];
}

/** What is in a binding's package beside the modules that the model describes. */
export function judgePackageMember(
  port: Port,
  { api }: Value & { kind: 'package' },
  name: string,
  at: number,
): Problem[] {
  const { source, target } = port;
  if (WRAPPER_MODULE.test(name)) return judgeWrapper(port, `${api.packageName}.${name}`, at);
  const absent = (advice: string): Problem[] => [
    missing(name, at, `${target.column.label} has no module ${name}.`, advice),
  ];
  const dropped = droppedModule(name);
  if (dropped && source.qtMajor < dropped.removedIn && dropped.removedIn <= target.qtMajor)
    return absent(dropped.advice).map((each) => ({ ...each, cause: 'qt-version' }));
  if (source.isPySide)
    return name === 'QtUiTools' && !target.isPySide ? absent(`Use ${target.packageName}.uic.loadUi`) : [];
  if (name === 'uic' && target.isPySide)
    return absent('Use QUiLoader or loadUiType, in QtUiTools, or compile the form');
  const hasOmnibus = ({ isPySide, qtMajor }: Api): boolean => !isPySide && qtMajor < 6;
  return name === OMNIBUS_MODULE && hasOmnibus(source) && !hasOmnibus(target)
    ? absent('Import each name from its own module')
    : [];
}

function judgePackage({ target }: Port, { api }: Value & { kind: 'package' }, at: number): Problem[] {
  if (api === target) return [];
  const message = `The package ${api.packageName} becomes ${target.packageName}.`;
  return [missing(api.packageName, at, message, `Write ${target.packageName}`, 'renamed')];
}

export function judgeImport(port: Port, statement: Import): Problem[] {
  const values = port.inference.modules.stepsOf(statement);
  const [root] = values;
  return statement.steps.flatMap(({ name, at }, index): Problem[] => {
    const [value, parent] = [values[index], values[index - 1]];
    if (value?.kind === 'package' && index === 0) return judgePackage(port, value, at);
    if (parent?.kind === 'package') return judgePackageMember(port, parent, name, at);
    if (index === 0 && root?.kind === 'foreign' && WRAPPER_MODULE.test(name)) return judgeWrapper(port, name, at);
    if (index === 1 && root?.kind === 'foreign' && root.name === '__feature__') return judgeFeature(port, name, at);
    if (!value?.reached) return [];
    return [
      ...judgePresence(port, value.reached, { at, form: 'import' }),
      ...judgeDeprecation(port, value.reached, at),
    ];
  });
}

function judgeFeature({ source, target }: Port, name: string, at: number): Problem[] {
  if (!source.isPySide || target.isPySide) return [];
  const message = `${target.column.label} has no ${name} feature, and the uses that rely on it were not checked.`;
  return [missing(`__feature__.${name}`, at, message, "Use Qt's own names for methods and properties", 'binding-only')];
}

/** A bare name. Its import has been judged, so this is about what must change at each use as well. */
export function judgeName(port: Port, use: Name): Problem[] {
  const { inference, target } = port;
  const { at, name, region } = use;
  const definitions = valuesOfName(use);
  if (definitions.length === 0) {
    const { reached } = inference.of(use);
    const starred = reached ? inference.modules.starredQtModules(region.scope) : [];
    if (!reached || starred.length === 0) return [];
    // Another star import may bring it from its new module.
    const home = starred.find((module) => target.find({ module }, name));
    const presence = home ? [] : judgePresence(port, reached, { at, form: 'name' });
    return [...presence, ...judgeDeprecation(port, reached, at)];
  }
  // Imports that are one of several alternatives are there to make the name work everywhere.
  const imports = definitions.filter((each) => each.kind === 'import' && each.region.guards.length === 0);
  const [only] = imports;
  if (only?.kind !== 'import' || imports.length < definitions.length) return [];
  const value = inference.of(only);
  if (value.kind === 'package') return only.alias ? [] : judgePackage(port, value, at);
  const problems = value.reached ? judgePresence(port, value.reached, { at, form: 'name' }) : [];
  return problems.filter(({ rule }) => rule !== 'moved-module' && !(only.alias && rule === 'renamed'));
}
