import { pythonString } from '../dialects/python.ts';
import type { Translation } from '../translation.ts';
import { isEnum, STRING } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, BINDS, type FormatArgument, type Value, within } from '../value.ts';
import { asInt, native, stringValue } from './convert.ts';

const BASES: Readonly<Record<string, string>> = { 2: 'b', 8: 'o', 10: '', 16: 'x' };

function literalOf(value: Value | undefined, fallback: string): string {
  if (!value) return fallback;
  return value.characters?.text ?? (value.use ? value.text : refuse('its format is not a literal'));
}

/** Python's format specification for `arg(value, width, …)`. */
function specOf(value: Value, [width, ...rest]: readonly Value[]): string {
  const { kind } = value.type;
  const isFloat = kind === 'float' || (kind === 'unknown' && rest.length > 1 && rest[0]?.characters !== undefined);
  const isInt = kind === 'int' || (kind === 'unknown' && rest[0]?.use !== undefined);
  const size = Number(literalOf(width, '0'));
  const filler = literalOf(rest[isFloat ? 2 : isInt ? 1 : 0], ' ');
  const side = size < 0 ? '<' : filler === '0' && (isInt || isFloat) ? '=' : '>';
  const padding = size === 0 ? '' : `${filler === ' ' ? '' : filler}${side}${Math.abs(size)}`.replace(/^0=/, '0');
  if (!/^[\w .*#=<>-]*$/.test(padding)) refuse('its filler cannot stand in a format');
  if (!isFloat)
    return padding + (isInt ? (BASES[literalOf(rest[0], '10')] ?? refuse('Python has no format for that base')) : '');
  const precision = literalOf(rest[1], '-1');
  return `${padding}${precision.startsWith('-') ? '' : `.${precision}`}${literalOf(rest[0], 'g')}`;
}

function asText(t: Translation, { value, spec }: FormatArgument): Value {
  if (spec) return t.made(`format($1, "${spec}")`, STRING, value);
  return value.type.kind === 'string' || value.type.kind === 'char' ? value : t.made('str($1)', STRING, value);
}

/** An f-string. Before Python 3.12 its fields can hold no quote, backslash or `#`. */
function interpolated(text: string, fieldFor: (marker: string) => FormatArgument | undefined): Value | undefined {
  const pieces = text.split(/(%L?\d\d?)/).map((piece, index) => (index % 2 ? (fieldFor(piece) ?? piece) : piece));
  const fields = pieces.filter((piece) => typeof piece !== 'string');
  if (
    fields.some(
      ({ value }) =>
        !value.characters &&
        (/["'\\#{}\n]/.test(value.text) ||
          (value.hasEffects && fields.filter((each) => each.value === value).length > 1)),
    )
  )
    return undefined;
  const escaped = (part: string): string => pythonString(part).slice(1, -1).replace(/[{}]/g, '$&$&');
  const body = pieces.map((piece) => {
    if (typeof piece === 'string') return escaped(piece);
    if (piece.value.characters && !piece.spec) return escaped(piece.value.characters.text);
    return piece.value.characters
      ? undefined
      : `{${within(piece.value, BINDS.choice)}${piece.spec && `:${piece.spec}`}}`;
  });
  return body.includes(undefined)
    ? undefined
    : atom(`f"${body.join('')}"`, STRING, { hasEffects: fields.some(({ value }) => value.hasEffects) });
}

/** `QString::arg`: an f-string where the pattern is written out, and else a replacement, which keeps translations working. */
export function argCall(t: Translation, receiver: Value, args: readonly Value[]): Value {
  const [first, ...rest] = args;
  if (!first) refuse('arg needs an argument');
  const isSeveral = rest.length > 0 && rest.every(({ type }) => type.kind === 'string' || type.kind === 'unknown');
  const plain = (value: Value): Value => (isEnum(value.type) || value.type.kind === 'bool' ? asInt(t, value) : value);
  const added = (isSeveral ? args : [first])
    .map(plain)
    .map((value) => ({ value, spec: specOf(value, isSeveral ? [] : rest) }));
  const format = { pattern: receiver.format?.pattern ?? receiver, args: [...(receiver.format?.args ?? []), ...added] };
  const text = format.pattern.characters?.text ?? format.pattern.sourceText;
  const numberOf = (marker: string): number => Number(marker.replace(/\D/g, ''));
  // Each call takes the lowest marker that is left.
  const markers = [...new Set(text?.match(/%L?\d\d?/g))].sort((a, b) => numberOf(a) - numberOf(b));
  if (markers.some((marker) => marker.includes('L'))) t.note('%L formats by the locale, which this code does not.');
  if (!t.dialect.isDynamic && format.args.some(({ spec }) => spec !== '' && spec !== 'g'))
    refuse(`${t.dialect.name} has no plain way to pad so`);
  const isWrittenOut = format.pattern.characters && t.dialect.isDynamic;
  const inline = isWrittenOut ? interpolated(text ?? '', (marker) => format.args[markers.indexOf(marker)]) : undefined;
  const replaced = (): Value =>
    format.args.reduce((result, each, index) => {
      const filler = t.dialect.isDynamic
        ? asText(t, each)
        : (native(t, 'global', 'QString::number', undefined, [each.value]) ?? each.value);
      return t.made('$1.replace($2, $3)', STRING, result, stringValue(t, markers[index] ?? `%${index + 1}`), filler);
    }, format.pattern);
  return { ...(inline ?? replaced()), format };
}

/** A C format, as `qDebug("%d", n)` and `QString::asprintf` take it. */
export function printfValue(t: Translation, [pattern, ...args]: readonly Value[]): Value {
  if (!pattern) return stringValue(t, '');
  if (args.length === 0)
    return pattern.characters ? stringValue(t, pattern.characters.text.replaceAll('%%', '%')) : pattern;
  if (!pattern.characters || !t.dialect.string) refuse('its format cannot be read');
  const text = pattern.characters.text.replace(
    /(%[-+ #0]*\d*(?:\.\d+)?)(?:hh?|ll?|z)?([a-z%])/gi,
    (_, head: string, type: string) => head + ({ u: 'd', i: 'd', p: 's' }[type] ?? type),
  );
  const values = args.map((arg) => (isEnum(arg.type) ? asInt(t, arg) : arg));
  const list = values.map((_, index) => `$${index + 2}`).join(', ');
  const template = t.dialect.isDynamic
    ? `$1 % ${values.length > 1 ? `(${list})` : list}`
    : `String.format(java.util.Locale.ROOT, $1, ${list})`;
  return t.made(template, STRING, stringValue(t, text), ...values);
}
