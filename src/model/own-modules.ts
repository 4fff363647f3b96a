import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { memberKey } from '../schema/keys.ts';
import type { ClassCell, ClassEntry, Column, Difference, MemberCell, MemberRow } from '../schema/model.ts';
import { type Offered, type OwnModule, ownModuleSchema } from '../schema/own-modules.ts';
import type { ApiMember } from '../schema/snapshot.ts';
import { packagePath } from '../store/package.ts';
import { groupBy, unique } from '../util/collections.ts';
import { byText } from '../util/order.ts';
import { splitTopLevel } from '../util/split.ts';
import type { Alignment } from './assemble.ts';
import { filesIn } from './semantics/measured/files.ts';

/** The heading under which lists of modules show them. */
export const OWN_MODULES = 'Tools';

export function loadOwnModules(): OwnModule[] {
  return filesIn(packagePath('content/own-modules')).map((file) =>
    ownModuleSchema.parse(parse(readFileSync(file, 'utf8'))),
  );
}

function offeredCell({ declared, use, note, url }: Offered, module: ClassCell): MemberCell {
  const [, owner, name = use.split(' ')[0] ?? use, list, result] =
    /^(?:(\w+)\.)?(\w+)\((.*)\)(?: -> (.+))?$/.exec(declared ?? '') ?? [];
  const params = list === undefined ? undefined : splitTopLevel(list).map((each) => each.split('='));
  const member: ApiMember = {
    name,
    kind: 'function',
    params: params?.map(([name, value]) => ({ name, default: value })),
    result,
  };
  const forms = [{ member, signature: declared ?? use, url: url ?? module.url }];
  return { status: 'present', names: [name], owner, evidence: 'measured', reason: note, forms };
}

function counterparts(values: [Column, string][]): Difference[] {
  const groups = [...groupBy(values, ([, value]) => value)];
  if (groups.length < 2) return [];
  const clauses = groups.map(
    ([value, pairs]) =>
      `${value === 'absent' ? 'nothing' : `\`${value}\``} in ${pairs.map(([{ label }]) => label).join(', ')}`,
  );
  return [
    {
      rule: 'counterpart',
      columns: values.map(([{ id }]) => id),
      groups: groups.map(([value, pairs]) => ({ value, columns: pairs.map(([{ id }]) => id) })),
      evidence: 'measured',
      cause: 'binding',
      message: `Written ${clauses.join('; ')}.`,
    },
  ];
}

function rowOf(own: OwnModule, name: string, cells: ClassEntry['columns'], having: readonly Column[]): MemberRow {
  const columns: MemberRow['columns'] = {};
  const values = having.map((column): [Column, string] => {
    const stated = own.rows[name]?.find((each) => each.in.includes(column.binding));
    const module = cells[column.id] as ClassCell;
    if (!stated) throw new Error(`content/own-modules: ${own.key}::${name} says nothing of ${column.binding}`);
    columns[column.id] =
      'lacks' in stated
        ? { status: 'absent', names: [], evidence: 'measured', reason: stated.lacks, forms: [] }
        : offeredCell(stated, module);
    return [column, 'lacks' in stated ? 'absent' : stated.use.replaceAll('$', module.names[0] ?? '')];
  });
  const overload = Object.fromEntries(values.flatMap(([{ id }, value]) => (value === 'absent' ? [] : [[id, [0]]])));
  const key = memberKey(own.key, name);
  return {
    key,
    name,
    kind: 'function',
    origin: 'binding-only',
    columns,
    overloads: [overload],
    differences: counterparts(values),
  };
}

function entryOf(own: OwnModule, columns: readonly Column[]): ClassEntry | [] {
  // Only the versions that ran are known to have these.
  const having = columns.filter(({ binding, measuredOn }) => measuredOn && own.columns[binding]);
  const cellOf = (column: Column): ClassCell => {
    const { name = '', url, import: line } = own.columns[column.binding] ?? {};
    if (having.includes(column))
      return { status: 'present', names: [name], evidence: 'measured', url, reason: line && `after \`${line}\`` };
    return {
      status: 'unknown',
      names: [],
      evidence: 'documented',
      reason: 'its own modules and commands were not read',
    };
  };
  if (having.length === 0) return [];
  const cells = Object.fromEntries(columns.map((column) => [column.id, cellOf(column)]));
  const members = Object.keys(own.rows)
    .sort(byText)
    .map((name) => rowOf(own, name, cells, having));
  return { key: own.key, kind: 'namespace', module: OWN_MODULES, bases: [], columns: cells, differences: [], members };
}

/** Adds what the bindings have beside Qt: `sip` and `shiboken`, the loaders of forms, and the commands. */
export function withOwnModules({ columns, classKeys, entry }: Alignment): Alignment {
  const added = new Map(
    loadOwnModules()
      .flatMap((own) => entryOf(own, columns))
      .map((each) => [each.key, each]),
  );
  const keys = unique([...classKeys, ...added.keys()]).sort(byText);
  return { columns, classKeys: keys, entry: (key) => entry(key) ?? added.get(key) };
}
