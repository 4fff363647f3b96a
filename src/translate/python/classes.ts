import { childIn } from '../../util/tree-sitter/parser.ts';
import { changesIn } from '../changes.ts';
import { suite } from '../dialects/python.ts';
import { pythonType } from '../expressions/connections.ts';
import { functionName, signatureOf } from '../expressions/own-names.ts';
import { newFrame } from '../frame.ts';
import { NOT_CPP } from '../source/nodes.ts';
import type { OwnFunction, OwnScope } from '../source/outline.ts';
import { initialValue } from '../statements/declarations.ts';
import { defineFunction } from '../statements/functions.ts';
import { commentsIn, guarded, leftUntranslated } from '../statements/remarks.ts';
import type { Translation } from '../translation.ts';
import { plainType, VOID } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { copier, implicitConstructor, initialisers } from './constructors.ts';
import { defineEnum } from './enums.ts';

interface Property {
  start: number;
  typeText: string;
  name: string;
  /** By `READ`, `WRITE`, `NOTIFY` or `MEMBER`. */
  roles: Map<string, string>;
}

function propertiesOf(t: Translation, { node }: OwnScope): Property[] {
  const inside = t.source.prepared.properties.filter(({ start }) => node && start > node.start && start < node.end);
  return inside.map(({ start, text }) => {
    const [, typeText = '', name = '', rest = ''] = /^\s*(.*?)\b(\w+)\s+((?:READ|MEMBER)\b.*)$/s.exec(text) ?? [];
    return {
      start,
      typeText,
      name,
      roles: new Map([...rest.matchAll(/\b([A-Z]{4,})\s+(\w+)/g)].map(([, role = '', value = '']) => [role, value])),
    };
  });
}

/** A property takes its getter's name in Python, so the getter needs another before any call is written. */
export function nameGetters(t: Translation, scope: OwnScope): void {
  for (const { name } of propertiesOf(t, scope)) {
    for (const own of scope.functions.get(name) ?? [])
      t.functionNames.set(own, `get${name.charAt(0).toUpperCase()}${name.slice(1)}`);
  }
  for (const inner of scope.classes.values()) nameGetters(t, inner);
}

const bindingName = (t: Translation, key: string): string => t.typeName(plainType('class', key));

function defineProperty(t: Translation, scope: OwnScope, { name, typeText, roles }: Property): string[] {
  const accessor = (role: string): string | undefined => {
    const named = roles.get(role);
    const own =
      named === undefined
        ? undefined
        : (scope.functions.get(named)?.[0] ?? refuse(`its function ${named} is not declared in the class`));
    return own && functionName(t, own);
  };
  const getter = accessor('READ') ?? refuse('a property needs a getter in Python');
  if (scope.fields.has(name)) refuse(`a field has the name ${name} too`);
  const notifier = accessor('NOTIFY');
  const args = [
    pythonType(t, t.lookup.type(typeText, scope)),
    getter,
    accessor('WRITE'),
    notifier && `notify=${notifier}`,
  ];
  return [`${t.identifier(name)} = ${bindingName(t, 'Property')}(${args.filter(Boolean).join(', ')})`];
}

/** A slot is decorated only where the decorator is sure to match the signals that C++ would connect. */
function decorators(t: Translation, own: OwnFunction): string[] {
  if (own.declared.isStatic) return ['@staticmethod'];
  if (own.role === 'constructor' && functionName(t, own) !== '__init__') return ['@classmethod'];
  const { parameters, required, result } = signatureOf(t, own);
  const isPlain = parameters.every(
    ({ kind, key }) => kind === 'bool' || key === 'QString' || key === 'int' || key === 'double',
  );
  if (own.role !== 'slot' || !isPlain || required < parameters.length || result.kind !== 'void') return [];
  return [`@${bindingName(t, 'Slot')}(${parameters.map((type) => pythonType(t, type)).join(', ')})`];
}

function defineMethod(t: Translation, own: OwnFunction): string[] {
  const { node, role, owner, commentsFrom } = own;
  const body = childIn(node, 'body');
  if (/=\s*delete\s*;$/.test(t.source.text(node))) return [];
  // Python frees what a destructor would only delete.
  const onlyDeletes = body?.children.every((each) => /^(?:delete\b|qDeleteAll\()/.test(t.source.text(each))) ?? true;
  if (role === 'destructor' && onlyDeletes) return [];
  const comments = commentsIn(t, { start: commentsFrom, end: node.start });
  const lines = guarded(t, node, () => {
    if (role === 'destructor') refuse('Python does not run a destructor when C++ would');
    return [
      ...decorators(t, own),
      ...defineFunction(t, own, role === 'constructor' ? () => initialisers(t, owner, own) : undefined),
    ];
  });
  return [...comments, ...lines];
}

/** The class, and after it the static fields that need the class to exist. */
export function defineClass(t: Translation, scope: OwnScope): string[] {
  const bases = t.lookup.basesOf(scope);
  const header = `class ${t.identifier(scope.name)}${bases.length > 0 ? `(${bases.map((base) => t.typeName(base)).join(', ')})` : ''}`;
  const [likely] = scope.node ? [] : bases;
  if (likely) t.note(`The declaration of ${scope.name} was not given. It is taken for a ${likely.key}.`);
  const functions = [...scope.functions.values()]
    .flat()
    .sort((a, b) => Number(b.role === 'constructor') - Number(a.role === 'constructor') || a.node.start - b.node.start);
  const frame = newFrame({
    kind: 'function',
    scope,
    hasThis: false,
    stage: 'class-body',
    result: VOID,
    outer: t.fileFrame,
    changes: changesIn(t.source, []),
  });
  const whole = scope.node ?? { start: 0, end: 0 };
  const groups = t.inFrame(frame, () => [
    ...scope.enums.map((each) => guarded(t, each.node, () => defineEnum(t, each))),
    ...[...scope.classes.values()].map((inner) => guarded(t, inner.node ?? whole, () => defineClass(t, inner))),
    [...scope.fields.values()]
      .filter(({ isStatic }) => isStatic)
      .flatMap((field) =>
        guarded(t, field.node, () => [
          `${t.identifier(field.name)} = ${initialValue(t, field, t.lookup.typeOf(field, scope)).text}`,
        ]),
      ),
    functions
      .filter(({ role }) => role === 'signal')
      .flatMap((own) => [
        ...commentsIn(t, { start: own.commentsFrom, end: own.node.end }),
        ...guarded(t, own.node, () => [
          `${functionName(t, own)} = ${bindingName(t, 'Signal')}(${signatureOf(t, own)
            .parameters.map((type) => pythonType(t, type))
            .join(', ')})`,
        ]),
      ]),
    scope.functions.has(scope.name) ? [] : guarded(t, whole, () => implicitConstructor(t, scope)),
    ...functions.filter(({ role }) => role !== 'signal').map((own) => defineMethod(t, own)),
    guarded(t, whole, () => copier(t, scope)),
    propertiesOf(t, scope).flatMap((each) =>
      guarded(t, { start: each.start, end: t.source.original.indexOf(')', each.start) + 1 }, () =>
        defineProperty(t, scope, each),
      ),
    ),
    scope.strays.flatMap((node) => (node.end - node.start > 1 ? leftUntranslated(t, node, NOT_CPP) : [])),
  ]);
  const filled = [commentsIn(t, whole), ...groups].filter(({ length }) => length > 0);
  return suite(
    header,
    filled.flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines)),
  );
}
