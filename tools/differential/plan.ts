// Makes the calls to try on each class from its C++ signatures.
import { createHash } from 'node:crypto';
import type { EntryOf } from '../../src/code/index.ts';
import { lineage } from '../../src/model/lineage.ts';
import type { ClassEntry, MemberRow } from '../../src/schema/model.ts';
import type { ApiMember } from '../../src/schema/snapshot.ts';
import { PYTHON_COLUMNS } from '../probe/runtimes.ts';
import { type Receiver, receiversOf } from './receivers.ts';
import { isSearchable, mayCall } from './scope.ts';
import { bareType, PROJECTIONS, valuesFor } from './values.ts';

export interface Call {
  key: string;
  /** `obj.setInterval`, `QByteArray.number`, or `obj = QTimer` for a constructor. */
  callee: string;
  args: string[];
  /** The ordinary argument in each place. */
  ordinary: string[];
  /** Looks into the result: `.row()`. */
  projection: string;
  kind: 'static' | 'constructor' | 'reads' | 'changes';
}

export interface Plan {
  classKey: string;
  receivers: Receiver[];
  /** Read after each call that may change the receiver: `interval()`. */
  getters: string[];
  signals: string[];
  calls: Call[];
}

/** Calls for each overload. A static function is cheap, since it runs on no receiver. */
const BUDGET = { static: 300, value: 36, object: 14 };

export function callText({ callee, args, projection }: Call): string {
  return `${callee}(${args.join(', ')})${projection}`;
}

/** Whole numbers below a limit. They depend on the text alone, so one member's calls do not move another's. */
function seeded(text: string): (limit: number) => number {
  let state = createHash('md5').update(text).digest().readUInt32LE();
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** The ordinary call, then one argument changed at a time, then seeded mixtures. */
export function argumentLists(
  pools: readonly (readonly string[])[],
  required: number,
  budget: number,
  seed: string,
): string[][] {
  const draw = seeded(seed);
  const ordinary = pools.map(([first = '']) => first);
  const singles = pools.flatMap((pool, index) =>
    pool.map((value) => ordinary.with(index, value).slice(0, Math.max(required, index + 1))),
  );
  while (singles.length > budget) singles.splice(draw(singles.length), 1);
  const mixtures = Array.from({ length: pools.length > 1 ? Math.ceil(budget / 2) : 0 }, () =>
    pools.slice(0, Math.max(required, 2 + draw(pools.length - 1))).map((pool) => pool[draw(pool.length)] ?? ''),
  );
  return [ordinary.slice(0, required), ...singles, ...mixtures];
}

/** Whether a Qt 5 binding and a Qt 6 binding both have it. */
export function isComparable({ columns }: MemberRow): boolean {
  const present = PYTHON_COLUMNS.filter((id) => columns[id]?.status === 'present');
  return present.some((id) => id.endsWith('6')) && present.some((id) => !id.endsWith('6'));
}

export function publicOverloads(row: MemberRow): ApiMember[] {
  const forms = ['qt5', 'qt6'].flatMap((column) => row.columns[column]?.forms ?? []);
  return forms
    .map(({ member }) => member)
    .filter(({ kind, params }) => params && /^(?:method|slot|constructor)$/.test(kind))
    .filter(({ qualifiers }) => !qualifiers?.some((each) => /^(?:protected|private|free|deleted)$/.test(each)));
}

function callsOf(entry: ClassEntry, row: MemberRow, budget: number, seed: number, entryOf: EntryOf): Call[] {
  const calls = publicOverloads(row).flatMap(({ kind: declared, params = [], qualifiers = [], result }) => {
    const isStatic = qualifiers.includes('static');
    if (!mayCall(entry.key, row.name, isStatic)) return [];
    const all = params.map((param) => valuesFor(param, row.key, entryOf));
    const firstEmpty = all.findIndex((pool) => pool.length === 0);
    const pools = firstEmpty < 0 ? all : all.slice(0, firstEmpty);
    const required = params.filter((param) => param.default === undefined).length;
    if (pools.length < required) return [];
    const kind =
      declared === 'constructor' ? declared : isStatic ? 'static' : qualifiers.includes('const') ? 'reads' : 'changes';
    const callee = kind === 'constructor' ? `obj = ${entry.key}` : `${isStatic ? entry.key : 'obj'}.${row.name}`;
    const projection = PROJECTIONS[bareType(result)] ?? '';
    const ordinary = pools.map(([first = '']) => first);
    return argumentLists(pools, required, isStatic ? BUDGET.static : budget, `${seed} ${row.key}`).map(
      (args): Call => ({ key: row.key, callee, args, ordinary, projection, kind }),
    );
  });
  return [...new Map(calls.map((call) => [callText(call), call])).values()];
}

function gettersOf(entry: ClassEntry): string[] {
  return entry.members.filter(isComparable).flatMap((row) => {
    const getter = publicOverloads(row).find(
      ({ params, qualifiers, result }) =>
        qualifiers?.includes('const') && params?.every((param) => param.default) && !/\*|^void$/.test(result ?? ''),
    );
    return getter && mayCall(entry.key, row.name, false)
      ? `${row.name}()${PROJECTIONS[bareType(getter.result)] ?? ''}`
      : [];
  });
}

export function planFor(entry: ClassEntry, seed: number, entryOf: EntryOf): Plan | undefined {
  if (!isSearchable(entry)) return undefined;
  const family = lineage(entryOf, entry.key);
  const budget = family.some(({ key }) => key === 'QObject') ? BUDGET.object : BUDGET.value;
  // What every widget or item inherits is watched on that base alone.
  const watched = family.filter(
    (each) => each === entry || !/^Q(?:Object|Widget|PaintDevice|GraphicsItem|GraphicsWidget)$/.test(each.key),
  );
  const calls = entry.members.filter(isComparable).flatMap((row) => callsOf(entry, row, budget, seed, entryOf));
  const signals = watched.flatMap(({ members }) => members.filter((row) => row.kind === 'signal' && isComparable(row)));
  if (calls.length === 0) return undefined;
  return {
    classKey: entry.key,
    receivers: receiversOf(entry.key),
    getters: [...new Set(watched.flatMap(gettersOf))],
    signals: [...new Set(signals.map(({ name }) => name))].filter((name) => name !== 'destroyed'),
    calls,
  };
}
