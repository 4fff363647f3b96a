import { splitPackage } from '../bindings/packages.ts';
import type { ColumnId } from '../schema/columns.ts';
import type { Catalog } from './catalog.ts';
import { fold } from './fold.ts';
import { GRADE } from './matching.ts';

/** One way to understand a query. */
export interface Reading {
  /** The class, folded and with dots between its parts; empty for any. */
  scope: string;
  /** The enum, or the binding's own holder, that stands right before the name; empty for any. */
  holder: string;
  /** As typed. */
  name: string;
  /** What it costs that the query had to be rearranged to read so. */
  strain: number;
}

export interface Query {
  readings: Reading[];
  /** The columns that a package in the query points to. */
  bindings: ColumnId[];
  /** The module that the query names, folded. */
  module: string;
}

const LONGEST_QUERY = 200;
const MOST_PARTS = 6;

/** The parts of a name as it is pasted from code or docs: `&QList<int>::at`, `QRect#contains(int, int)`. */
function partsOf(text: string): string[] {
  const operator = /(?<![a-z\d_])operator(?:\s*(\(\)|""\w*|[^\w\s(.:]+)|\s+(\w[^(]*))/i.exec(text);
  const path = operator ? text.slice(0, operator.index) : text.replace(/(?<=\w)\s*\(.*$/, '');
  const symbol = operator ? undefined : /(?<=^|[\s.:])(?:[-+*/%&|^<>=!~]+|\[\])$/.exec(path);
  const parts = path
    .slice(0, symbol?.index)
    .replace(/^&|<.*>(?=::|\.)/g, '')
    .split(/(?:[\s.:#]|->)+/);
  // Unlike an empty last part, which asks for all members, an empty first one says nothing.
  if (parts[0] === '' && parts.length > 1) parts.shift();
  if (operator) parts.splice(-1, 1, `operator${operator[1] ?? ` ${operator[2]?.trim()}`}`);
  if (symbol) parts.splice(-1, 1, `operator${symbol[0]}`);
  return parts.slice(-MOST_PARTS);
}

function readingsOf(parts: readonly string[], spaced: boolean, catalog: Catalog): Reading[] {
  const reading = (scope: readonly string[], name: string, holder = '', strain = 0): Reading => ({
    scope: scope.map(fold).join('.'),
    holder: fold(holder),
    name,
    strain,
  });
  const [first = '', ...rest] = parts;
  const name = parts.at(-1) ?? '';
  const readings = [reading(parts.slice(0, -1), name)];
  if (parts.length > 1) readings.push(reading(parts.slice(0, -2), name, parts.at(-2)));
  // Words may be those of one name (`window title`), and the class may come last.
  if (spaced && parts.length > 1) {
    readings.push(reading([], parts.join('')), reading([name], parts.slice(0, -1).join(''), '', GRADE.strained));
    if (parts.length > 2) readings.push(reading([first], rest.join('')));
  }
  // The separator may be missing: `qrectcontains`.
  for (let cut = 2; parts.length === 1 && cut < name.length - 1; cut++) {
    const head = name.slice(0, cut);
    if (!head.endsWith('_') && catalog.isClassName(fold(head)))
      readings.push(reading([head], name.slice(cut), '', GRADE.strained));
  }
  return readings;
}

function splitQuery(input: string): { parts: string[]; bindings: ColumnId[]; spaced: boolean } {
  const text = input.slice(0, LONGEST_QUERY).trim();
  const { bindings, rest } = splitPackage(text);
  return { parts: partsOf(rest), bindings, spaced: /\s/.test(text) };
}

/** Folded: its last part, and its words joined. A name that it stands for exactly ends as one of these does. */
export function namesIn(input: string): string[] {
  const { parts, spaced } = splitQuery(input);
  return [parts.at(-1) ?? '', ...(spaced ? [parts.join('')] : [])].map(fold);
}

export function parseQuery(input: string, catalog: Catalog): Query {
  const { parts, bindings, spaced } = splitQuery(input);
  const [first = '', second] = parts.map(fold);
  const module = second && catalog.modules.has(first) ? first : '';
  const named = module ? parts.slice(1) : parts;
  return { readings: named.join('') === '' ? [] : readingsOf(named, spaced, catalog), bindings, module };
}

/** The columns that the query's package points to: `PySide6.QtCore.QRect`. */
export function packageColumnsOf(input: string): ColumnId[] {
  return splitQuery(input).bindings;
}
