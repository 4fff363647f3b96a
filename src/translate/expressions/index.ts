import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { variableNamed } from '../frame.ts';
import { charactersOf, numberOf } from '../source/literals.ts';
import { NOT_CPP, onlyChild, part } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { BOOL, FLOAT, INT, isImmutable, plainType, pointee, STRING, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, plainPlace, type Value } from '../value.ts';
import { assignment, update } from './assignments.ts';
import { call } from './calls.ts';
import { cast } from './casts.ts';
import { argumentValues, construct } from './construct.ts';
import { CONVERSIONS, emptyValue, fromItems, native, nullValue, numberValue, stringValue } from './convert.ts';
import { lambda } from './lambdas.ts';
import { foundValue, nameValue, splitName, thisValue } from './names.ts';
import { nativeCall } from './natives.ts';
import { binary, choice, subscript, symbolOf, unary } from './operators.ts';

function text(t: Translation, node: SyntaxNode): Value {
  const pieces = node.type === 'concatenated_string' ? node.children : [node];
  if (pieces.some(({ type }) => type === 'identifier')) refuse('a macro is a part of the string');
  const characters = pieces.map((each) => charactersOf(t.source.originalText(each)));
  const value = stringValue(t, characters.map((each) => each.text).join(''));
  return {
    ...value,
    characters: { text: value.characters?.text ?? '', bytes: characters.flatMap(({ bytes }) => bytes) },
  };
}

function suffixed(t: Translation, node: SyntaxNode): Value {
  const value = t.expression(onlyChild(node));
  const suffix = t.source.text(node.children.at(-1) ?? node);
  if (suffix === '_ba' || suffix === '_qba') return construct(t, t.api.parse('QByteArray', ''), [value]);
  if (/^_(?:s|qs|L1)$/.test(suffix) || suffix === 'ms') return value;
  return suffix === 's' && value.type.kind === 'int'
    ? t.made('$1 * 1000', INT, value)
    : refuse(`the suffix ${suffix} has no counterpart`);
}

function field(t: Translation, node: SyntaxNode): Value {
  const [holder, name] = [part(node, 'argument'), t.source.text(part(node, 'field'))];
  const entry = holder.type === 'identifier' ? variableNamed(t.frame, t.source.text(holder))?.entry : undefined;
  if (entry?.key && (name === 'first' || name === 'second')) return name === 'first' ? entry.key : entry.value;
  const object = entry?.value ?? t.expression(holder);
  const own = nativeCall(t, CONVERSIONS, [object.type.kind], name, object, undefined);
  if (own) return { ...own, type: object.type.args[name === 'first' ? 0 : 1] ?? UNKNOWN };
  const found = t.lookup.member(object.type, name);
  if (found) return foundValue(t, found, name, object);
  const value = t.made(`$1.${t.identifier(name)}`, UNKNOWN, object);
  return { ...value, place: plainPlace(value.text), undeclared: name };
}

function pointer(t: Translation, node: SyntaxNode): Value {
  const operand = part(node, 'argument');
  if (symbolOf(t, node) === '*') {
    const entry = operand.type === 'identifier' ? variableNamed(t.frame, t.source.text(operand))?.entry : undefined;
    const value = entry?.value ?? t.expression(operand);
    return entry
      ? value
      : {
          ...value,
          type: pointee(value.type),
          place:
            isImmutable(value.type) || !value.type.isPointer
              ? value.place
              : { isPlain: false, store: () => refuse('it assigns through a pointer') },
        };
  }
  const { qualifier, name } = splitName(t, operand);
  const owner = operand.type === 'qualified_identifier' ? t.lookup.type(qualifier, t.frame.scope) : undefined;
  const found = owner && t.lookup.member(owner, name);
  const isData = found?.kind === 'field' || (found?.kind === 'qt' && found.member.row.kind === 'field');
  if (owner && !isData) {
    const path = t.dialect.isDynamic ? `${t.typeName(owner)}.${t.identifier(name)}` : '';
    const isQtStatic = found?.kind === 'qt' && t.api.overloads(found.member)[0]?.member.qualifiers?.includes('static');
    const isStatic = isQtStatic || (found?.kind === 'functions' && found.functions[0]?.declared.isStatic);
    return atom(path, plainType('callable'), isStatic ? {} : { member: { name, owner } });
  }
  const value = t.expression(operand);
  return value.type.kind === 'callable'
    ? value
    : { ...value, type: { ...value.type, isPointer: true }, addressOf: value };
}

function creation(t: Translation, node: SyntaxNode): Value {
  const type = t.lookup.type(t.source.text(part(node, 'type')), t.frame.scope);
  const [list, array] = [childIn(node, 'arguments'), childIn(node, 'declarator')];
  if (childIn(node, 'placement')) refuse('it places an object in memory');
  if (array) {
    const filled = native(t, 'list', 'filled', undefined, [t.expression(part(array, 'length')), emptyValue(t, type)]);
    return { ...(filled ?? refuse('it makes an array')), type: plainType('list', 'array', type) };
  }
  const value = construct(t, type, argumentValues(t, list));
  return { ...value, type: { ...type, isPointer: true }, hasEffects: true, characters: undefined };
}

const TRANSLATORS: Readonly<Record<string, (t: Translation, node: SyntaxNode) => Value>> = {
  number_literal(t, node) {
    const { text: digits, isFloat } = numberOf(t.source.text(node));
    return numberValue(digits, isFloat ? FLOAT : INT);
  },
  string_literal: text,
  raw_string_literal: text,
  concatenated_string: text,
  char_literal: (t, node) => ({ ...text(t, node), type: t.dialect.isDynamic ? plainType('char', 'QChar') : STRING }),
  user_defined_literal: suffixed,
  true: (t) => t.idiom('true', BOOL),
  false: (t) => t.idiom('false', BOOL),
  null: nullValue,
  this: thisValue,
  identifier: nameValue,
  qualified_identifier: nameValue,
  parenthesized_expression: (t, node) => t.expression(onlyChild(node)),
  initializer_list: (t, node) => atom('', UNKNOWN, { items: argumentValues(t, node) }),
  compound_literal_expression: (t, node) =>
    fromItems(
      t,
      argumentValues(t, part(node, 'value')),
      t.lookup.type(t.source.text(part(node, 'type')), t.frame.scope),
    ),
  cast_expression: (t, node) => cast(t, t.expression(part(node, 'value')), t.source.text(part(node, 'type'))),
  call_expression: call,
  field_expression: field,
  pointer_expression: pointer,
  new_expression: creation,
  subscript_expression: subscript,
  binary_expression: binary,
  unary_expression: unary,
  conditional_expression: choice,
  assignment_expression: (t, node) => assignment(t, node),
  update_expression: update,
  lambda_expression: lambda,
};

export function expression(t: Translation, node: SyntaxNode): Value {
  if (t.source.isFaulty(node)) refuse(NOT_CPP);
  const translate = Object.hasOwn(TRANSLATORS, node.type) ? TRANSLATORS[node.type] : undefined;
  return translate ? translate(t, node) : refuse(`a ${node.type.replaceAll('_', ' ')} has no counterpart`);
}
