import { ColorSpec, NameFormat, Qt } from './enums.ts';
import { isInt, isTypedNumber } from './numbers.ts';
import { existsIn, formatOverload, type Overload } from './overloads.ts';
import { QDataStream } from './stream.ts';
import { Value } from './value.ts';
import type { QtVersion } from './versions.ts';

/** Thrown on use of a class, member or overload that the chosen Qt version does not have. */
export class MissingMemberError extends Error {
  override name = 'MissingMemberError';
}

export type ArgumentCheck = (args: readonly unknown[]) => unknown[];

type Test = (argument: unknown) => boolean;

const isNumber: Test = (argument) => typeof argument === 'number' || isTypedNumber(argument);

const PLAIN_TYPES = new Map<string, Test>([
  ['int', isNumber],
  ['int...', isNumber],
  ['qreal', isNumber],
  ['float', isNumber],
  ['qint64', isNumber],
  ['QRgb', isNumber],
  ['QString', (argument) => typeof argument === 'string'],
  ['Qt::DateFormat', (argument) => Object.values<unknown>(Qt.DateFormat).includes(argument)],
  ['QColor::Spec', (argument) => Object.values<unknown>(ColorSpec).includes(argument)],
  ['QColor::NameFormat', (argument) => Object.values<unknown>(NameFormat).includes(argument)],
  ['bool', (argument) => typeof argument === 'boolean'],
  ['Qt::AspectRatioMode', (argument) => Object.values<unknown>(Qt.AspectRatioMode).includes(argument)],
  ['Qt::FillRule', (argument) => Object.values<unknown>(Qt.FillRule).includes(argument)],
  ['QDataStream', (argument) => argument instanceof QDataStream],
]);

/**
 * Does the compiler's part for the overloads of one name: refuses a call that none of them takes, before it can change
 * anything. The check gives the arguments as the implementation wants them.
 */
export function argumentCheck(label: string, overloads: readonly Overload[], version: QtVersion): ArgumentCheck {
  const present = overloads.filter((overload) => existsIn(version, overload));
  const keepsNumberTypes = overloads.some(({ name }) => /^operator[*/]/.test(name));
  return (given) => {
    const args = given.slice(0, given.findLastIndex((argument) => argument !== undefined) + 1);
    if (present.some((overload) => takes(overload, args))) {
      return keepsNumberTypes ? args : args.map((argument) => (isTypedNumber(argument) ? argument.value : argument));
    }
    const call = `${label}(${args.map(typeOf).join(', ')})`;
    const elsewhere = overloads.find((overload) => present.length === 0 || takes(overload, args));
    if (elsewhere) {
      const reason = elsewhere.until ? `was removed in Qt ${elsewhere.until}` : `came in Qt ${elsewhere.since}`;
      throw new MissingMemberError(`${call} is not in this version: it ${reason}.`);
    }
    throw new TypeError(`${call} matches no overload. Use ${present.map(formatOverload).join(' or ')}.`);
  };
}

function takes({ parameters }: Overload, args: readonly unknown[]): boolean {
  const last = parameters.at(-1);
  if (last?.type.endsWith('...') ? args.length < parameters.length : args.length !== parameters.length) return false;
  return args.every((argument, index) => converts(argument, (parameters[index] ?? last)?.type ?? ''));
}

/** As in C++, a class of ints widens to its class of floats, unless the call is to change it. */
function converts(argument: unknown, type: string): boolean {
  const test = PLAIN_TYPES.get(type);
  if (test) return test(argument);
  if (type.endsWith('[]')) {
    return Array.isArray(argument) && Array.from(argument).every((item) => converts(item, type.slice(0, -2)));
  }
  if (!(argument instanceof Value)) return argument === null && type.endsWith('*');
  return ['', 'F', '&', '*'].some((suffix) => type === argument.className + suffix);
}

function typeOf(argument: unknown): string {
  if (argument instanceof Value) return argument.className;
  if (isTypedNumber(argument)) return argument.type;
  if (typeof argument === 'number') return isInt(argument) ? 'int' : 'qreal';
  if (typeof argument === 'boolean') return 'bool';
  if (argument instanceof QDataStream) return 'QDataStream';
  if (Array.isArray(argument)) return `[${[...new Set(Array.from(argument, itemType))].join(', ')}]`;
  return argument === null ? 'null' : typeof argument;
}

/** An array may hold itself. */
function itemType(item: unknown): string {
  return Array.isArray(item) ? 'array' : typeOf(item);
}
