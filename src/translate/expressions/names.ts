import { wordsOf } from '../../search/fold.ts';
import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { type Variable, variableNamed } from '../frame.ts';
import { type Found, typeOfClass, typeOfEnum } from '../own.ts';
import { NOT_CPP } from '../source/nodes.ts';
import { ELLIPSIS } from '../source/prepare.ts';
import type { Translation } from '../translation.ts';
import { bare, plainType, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, plainPlace, type Value } from '../value.ts';
import { CONVERSIONS } from './convert.ts';
import { holeOf } from './holes.ts';
import { nativeCall } from './natives.ts';
import { functionName } from './own-names.ts';
import { replaced } from './qt-calls.ts';

/** `QList<int>::fromSet<T>` as its qualifier, its last name and that name's template arguments. */
export function splitName(
  t: Translation,
  node: SyntaxNode,
): { qualifier: string; name: string; template: string | undefined } {
  let last = node;
  for (let inner = childIn(last, 'name'); inner && last.type === 'qualified_identifier'; inner = childIn(last, 'name'))
    last = inner;
  const args = childIn(last, 'arguments');
  const qualifier = t.source.text({ start: node.start, end: last.start }).replace(/^\s*::|\s*::\s*$/g, '');
  const known = qualifier.split('::').filter((each) => !t.lookup.outline.namespaces.has(each));
  return {
    qualifier: known.join('::'),
    name: t.source.text(args ? (childIn(last, 'name') ?? last) : last),
    template: args && t.source.text(args).slice(1, -1),
  };
}

export function thisValue(t: Translation): Value {
  const { scope } = t.frame;
  if (!t.dialect.isDynamic) refuse(`classes are not translated to ${t.dialect.name}`);
  return atom('self', { ...(scope.outer ? typeOfClass(scope) : UNKNOWN), isPointer: true });
}

export function variableValue(t: Translation, variable: Variable): Value {
  const { name, type, alias, isNatural, nativeType } = variable;
  const { frame } = t;
  if (variable.entry) refuse('an iterator is used for more than its key and value');
  for (let each: typeof frame | undefined = frame; each && each !== variable.frame; each = each.outer)
    each.captured.add(variable);
  if (alias) return alias;
  const store: ReturnType<typeof plainPlace>['store'] = (value) => {
    if (variable.frame !== frame) frame.rebound.add(variable);
    return plainPlace(name).store(value);
  };
  return atom(name, type, { place: { store, isPlain: true }, isNatural, nativeType });
}

/** What a name that was found stands for, as a value. `object` holds it, unless that is `this` or it is static. */
export function foundValue(t: Translation, found: Found, name: string, object?: Value): Value {
  if (found.kind === 'enum-value') {
    const { declared } = found;
    const holder = declared.name
      ? `${t.typeName(typeOfEnum(declared))}.${t.identifier(name)}`
      : t.pathTo(declared.owner, name);
    return atom(holder, typeOfEnum(declared));
  }
  if (found.kind === 'field') {
    const { scope, field } = found;
    const text = field.isStatic
      ? t.pathTo(scope, name)
      : t.fill(`$1.${t.identifier(name)}`, object ?? thisValue(t)).text;
    return atom(text, bare(t.lookup.typeOf(field, scope)), { place: plainPlace(text), hasEffects: object?.hasEffects });
  }
  if (found.kind === 'functions') {
    const [own] = found.functions;
    return atom(t.pathTo(found.scope, own ? functionName(t, own) : name), plainType('callable'));
  }
  const { member } = found;
  const { row } = member;
  const isOfObject =
    row.kind === 'field' &&
    !Object.values(row.columns).some(({ forms }) => forms[0]?.member.qualifiers?.includes('static'));
  const receiver = isOfObject && member.entry.kind === 'class' ? (object ?? thisValue(t)) : undefined;
  const written =
    replaced(t, member, receiver) ?? t.write({ kind: 'name', key: row.key, receiver: receiver && holeOf(receiver) });
  if (!written) refuse(`${t.setting.binding.label} has no ${row.key}`);
  const nativeType = t.api.targetCell(member).forms[0]?.member.result;
  const place = receiver && t.dialect.isDynamic ? plainPlace(written.text) : undefined;
  return {
    ...written,
    type: /^(?:enum-value|field)$/.test(row.kind) ? t.api.typeOf(member) : plainType('callable'),
    place,
    nativeType,
  };
}

/** A variable that is never declared. In a member function whose class was not given, it is taken for a member. */
function undeclared(t: Translation, name: string): Value {
  const { scope, hasThis } = t.frame;
  if (/^(?:Q[A-Z_]|q[A-Z])/.test(name)) refuse(`${name} is not known`);
  if (variableNamed(t.fileFrame, name))
    refuse(`in ${t.dialect.name} a function cannot see ${name}, which is a variable of main`);
  const isMember = hasThis && !scope.node && !/^[A-Z]/.test(name);
  const text = isMember ? `${thisValue(t).text}.${t.identifier(name)}` : t.identifier(name);
  return atom(text, UNKNOWN, { place: plainPlace(text), undeclared: name });
}

export function nameValue(t: Translation, node: SyntaxNode): Value {
  const { qualifier, name } = splitName(t, node);
  if (name === ELLIPSIS) return t.dialect.isDynamic ? atom('...', UNKNOWN) : refuse('a part of it is left out');
  if (name === '') refuse(NOT_CPP);
  const variable = qualifier ? undefined : variableNamed(t.frame, name);
  if (variable) return variableValue(t, variable);
  const constant = nativeCall(
    t,
    CONVERSIONS,
    ['global'],
    qualifier ? `${qualifier}::${name}` : name,
    undefined,
    undefined,
  );
  if (constant) return constant;
  const holder = qualifier ? t.lookup.type(qualifier, t.frame.scope) : undefined;
  const found = holder ? t.lookup.member(holder, name) : t.lookup.unqualified(t.frame.scope, name);
  // A class that was not given may have a field with the name of one of its base's functions.
  const isHidden = found?.kind === 'qt' && !holder && !t.frame.scope.node && found.member.row.kind === 'method';
  if (found && !isHidden) return foundValue(t, found, name);
  if (!holder) return undeclared(t, name);
  if (holder.kind !== 'unknown' && !holder.ownClass) refuse(`${qualifier}::${name} is not known`);
  if (qualifier === 'std') refuse(`std::${name} has no counterpart here`);
  const text = `${t.typeName(holder)}${t.setting.binding.separator}${t.identifier(name)}`;
  return atom(text, UNKNOWN, { place: plainPlace(text) });
}

/** What people call a variable of one of Qt's classes, where that is not the class's own last word. */
const USUAL_NAMES = new Map(
  Object.entries({
    str: 'QString',
    string: 'QString',
    text: 'QString',
    name: 'QString',
    list: 'QList',
    map: 'QMap',
    hash: 'QHash',
    pos: 'QPoint',
    index: 'QModelIndex',
    app: 'QApplication',
    variant: 'QVariant',
    layout: 'QBoxLayout',
    button: 'QPushButton',
    model: 'QAbstractItemModel',
    view: 'QAbstractItemView',
    scene: 'QGraphicsScene',
    cursor: 'QTextCursor',
    document: 'QTextDocument',
    option: 'QStyleOption',
    fm: 'QFontMetrics',
  }),
);

/** The classes that the name of a variable suggests, the likeliest first: QLineEdit for `nameLineEdit`. */
export function typesSuggestedBy(t: Translation, variable: string): Type[] {
  const words = wordsOf(variable);
  const names = words.map(
    (_, index) =>
      `Q${words
        .slice(index)
        .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
        .join('')}`,
  );
  const usual = USUAL_NAMES.get(words.at(-1) ?? '');
  return [...names.slice(0, -1), ...(usual ? [usual] : []), ...names.slice(-1)]
    .map((name) => t.api.parse(name, ''))
    .filter(({ kind }) => kind !== 'unknown');
}
