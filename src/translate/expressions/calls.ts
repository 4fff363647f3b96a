import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { variableNamed } from '../frame.ts';
import { typeOfClass } from '../own.ts';
import { part } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { plainType, STRING, type Type, UNKNOWN, VOID } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, type Value } from '../value.ts';
import { algorithm } from './algorithms.ts';
import { namedCast } from './casts.ts';
import { connection, macroReference, typeList } from './connections.ts';
import { argumentValues, construct, plainCall } from './construct.ts';
import { asCondition, CONVERSIONS, stringValue } from './convert.ts';
import { printfValue } from './formatting.ts';
import { callFound, callMethod, type Invocation } from './methods.ts';
import { nameValue, splitName, thisValue } from './names.ts';
import { isMarker, nativeCall } from './natives.ts';
import { printing } from './printing.ts';

const STRING_MACRO = /^(?:QStringLiteral|QT_TR_NOOP|QByteArrayLiteral)$/;
const OVERLOAD_PICKER = /^(?:q(?:Const|NonConst)?Overload|Q(?:Const|NonConst)?Overload<.*>::of)$/s;

/** Without an object, or before there is one, the class's name is the context. */
function translated(t: Translation, context: string, args: Value[]): Value {
  const { stage, scope } = t.frame;
  const hasThis =
    t.frame.hasThis ||
    (t.frame.kind === 'file' && /\bthis\b/.test(t.source.prepared.text) && t.lookup.outline.file.classes.size === 0);
  const isObject =
    hasThis &&
    !stage &&
    !context &&
    t.dialect.isDynamic &&
    (!scope.node || t.fitter.isA(typeOfClass(scope), { key: 'QObject' }));
  const member = t.api.member('QCoreApplication', 'translate') ?? refuse('QCoreApplication::translate is not known');
  const call = isObject
    ? plainCall(t, t.fill('$1.tr', thisValue(t)), args, STRING)
    : callFound(
        t,
        { kind: 'qt', member, through: 'QCoreApplication' },
        { name: 'translate', args: [stringValue(t, context || scope.name || 'QObject'), ...args] },
      );
  return { ...call, hasEffects: false, sourceText: args[0]?.characters?.text };
}

/** `Base::name(args)` in a member function. */
function baseCall(t: Translation, base: Type, invocation: Invocation): Value | undefined {
  const { scope, hasThis } = t.frame;
  const found = t.lookup.member(base, invocation.name);
  const isStatic =
    found?.kind === 'qt'
      ? t.api.overloads(found.member).every(({ member }) => member.qualifiers?.includes('static')) ||
        found.member.entry.kind !== 'class'
      : found?.kind === 'functions' && found.functions[0]?.declared.isStatic;
  if (!hasThis || isStatic || base.ownClass === scope || (scope.node && !t.fitter.isA(typeOfClass(scope), base)))
    return undefined;
  const [first] = t.lookup.basesOf(scope);
  if (!first || t.lookup.basesOf(scope).length === 1 || t.fitter.isA(first, base)) {
    return callMethod(t, atom(t.globalsIn('super()'), { ...base, isPointer: true }), invocation, true);
  }
  return plainCall(
    t,
    atom(`${t.typeName(base)}.${t.identifier(invocation.name)}`, UNKNOWN),
    [thisValue(t), ...invocation.args],
    UNKNOWN,
  );
}

/** Statements without a class around them are mostly from a member function of one of these. */
const USUAL_CLASSES = ['QWidget', 'QMainWindow', 'QAbstractScrollArea', 'QAbstractItemView', 'QAbstractItemModel'];

function onAssumedThis(t: Translation, invocation: Invocation): Value | undefined {
  for (const key of USUAL_CLASSES) {
    const member = t.api.member(key, invocation.name);
    if (
      !member ||
      t.api.targetCell(member).status !== 'present' ||
      !t.fitter.choose(t.api.overloads(member), invocation.args)
    )
      continue;
    if (!t.assumed.has(`self ${key}`)) t.note(`self is taken for a ${key}.`);
    t.assumed.add(`self ${key}`);
    return callFound(t, { kind: 'qt', member, through: key }, invocation, thisValue(t));
  }
  return undefined;
}

function special(t: Translation, qualifier: string, { name, args, template }: Invocation): Value | undefined {
  const [first] = args;
  const path = qualifier ? `${qualifier}::${name}` : name;
  if (name === 'tr' && first) return translated(t, qualifier, args);
  if (name === 'connect' || name === 'disconnect') return connection(t, name, args, undefined);
  if (!first) return undefined;
  if (STRING_MACRO.test(name))
    return name.includes('Byte') ? construct(t, t.api.parse('QByteArray', ''), args) : { ...first, type: STRING };
  if (OVERLOAD_PICKER.test(path) && first.member)
    return {
      ...first,
      member: { ...first.member, parameters: typeList(t, template ?? /<(.*)>/s.exec(qualifier)?.[1] ?? '') },
    };
  if (/^Q_ASSERT(?:_X)?$/.test(name)) {
    t.hoist(t.idiom('assert', VOID, asCondition(t, first)).text);
    return { ...first, isSpent: true };
  }
  if (path === 'QString::asprintf') return printfValue(t, args);
  if (/^std::make_(?:unique|shared)$/.test(path) && template) {
    const made = construct(t, t.lookup.type(template, t.frame.scope), args);
    return { ...made, type: { ...made.type, isPointer: true } };
  }
  return template !== undefined && args.length === 1 ? namedCast(t, name, template, first) : undefined;
}

function callByName(t: Translation, callee: SyntaxNode, list: SyntaxNode, isEmitted: boolean): Value {
  const { qualifier, name, template } = splitName(t, callee);
  if (name === 'SIGNAL' || name === 'SLOT') return macroReference(t, t.source.originalText(list).slice(1, -1));
  const path = qualifier ? `${qualifier}::${name}` : name;
  const ofRange = algorithm(t, path, list);
  if (ofRange) return ofRange;
  const invocation = { name, args: argumentValues(t, list), template, isEmitted };
  const { args } = invocation;
  const { scope, hasThis } = t.frame;
  const variable = qualifier ? undefined : variableNamed(t.frame, name);
  if (variable)
    return t.dialect.isDynamic || !t.dialect.string
      ? plainCall(t, nameValue(t, callee), args, variable.type.args[0] ?? UNKNOWN)
      : refuse('Java cannot call a variable');
  const holder = qualifier ? t.lookup.type(qualifier, scope) : undefined;
  const found = holder ? t.lookup.member(holder, name) : t.lookup.unqualified(scope, name);
  const isOwn =
    found !== undefined &&
    found.kind !== 'qt' &&
    !(found.kind === 'functions' && found.functions[0]?.role === 'constructor');
  const known = isOwn ? undefined : special(t, qualifier, invocation);
  if (known) return known;
  const type = isOwn ? UNKNOWN : t.lookup.type(t.source.text(callee), scope);
  if (type.kind !== 'unknown') return construct(t, type, args);
  const isMember = found?.kind === 'qt' && found.through !== '' && !holder;
  const own =
    isOwn || isMember
      ? undefined
      : nativeCall(t, CONVERSIONS, ['global'], path.replace(/^std::(?=\w+$)/, ''), undefined, args);
  if (own) return own;
  const onBase = holder && holder.kind !== 'string' ? baseCall(t, holder, invocation) : undefined;
  if (onBase) return onBase;
  if (holder && t.dialect.natives[holder.kind])
    refuse(`${t.dialect.name} has no counterpart of ${path} with these arguments`);
  if (found) return callFound(t, found, invocation);
  if (/^(?:q[A-Z]|Q[A-Z_]|std::|[A-Z\d_]{4,}$)/.test(path)) refuse(`${path} is not known, or has no counterpart`);
  const assumed = holder || t.frame.scope.outer || !t.dialect.isDynamic ? undefined : onAssumedThis(t, invocation);
  if (assumed) return assumed;
  const isOfThis =
    !holder &&
    (isEmitted ||
      (hasThis &&
        !/^[A-Z]/.test(name) &&
        (!scope.node || t.lookup.basesOf(scope).some(({ kind }) => kind === 'unknown'))));
  return isOfThis
    ? callMethod(t, { ...thisValue(t), type: UNKNOWN }, invocation, true)
    : plainCall(t, holder ? nameValue(t, callee) : atom(t.identifier(name), UNKNOWN), args, UNKNOWN);
}

export function call(t: Translation, node: SyntaxNode): Value {
  const [callee, list] = [part(node, 'function'), part(node, 'arguments')];
  const isEmitted = t.source.prepared.emits.has(node.start);
  const printed = printing(t, node);
  if (printed) return printed;
  if (/identifier$|^template_function$|^primitive_type$/.test(callee.type))
    return callByName(t, callee, list, isEmitted);
  if (callee.type !== 'field_expression') return plainCall(t, t.expression(callee), argumentValues(t, list), UNKNOWN);
  const field = part(callee, 'field');
  const templateList = childIn(field, 'arguments');
  const name = t.source.text(templateList ? part(field, 'name') : field);
  const holder = part(callee, 'argument');
  const entry = holder.type === 'identifier' ? variableNamed(t.frame, t.source.text(holder))?.entry : undefined;
  const isArrow = t.source.text(part(callee, 'operator')) === '->';
  if (entry && !isArrow)
    return (
      (name === 'key' ? entry.key : name === 'value' ? entry.value : undefined) ??
      refuse(`an iterator's ${name} has no counterpart`)
    );
  const object = entry?.value ?? t.expression(holder);
  const args = list.children.map((each) => {
    const marker = each.type === 'qualified_identifier' ? splitName(t, each).name : '';
    return marker && isMarker(t, object.type.kind, marker)
      ? atom(marker, plainType('enum', marker))
      : t.expression(each);
  });
  const connected = name === 'connect' || name === 'disconnect' ? connection(t, name, args, object) : undefined;
  return (
    connected ??
    callMethod(
      t,
      object,
      { name, args, isEmitted, template: templateList && t.source.text(templateList).slice(1, -1) },
      isArrow,
    )
  );
}
