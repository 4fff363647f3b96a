import type { NeutralType } from '../../src/bindings/binding.ts';
import { BINDINGS } from '../../src/bindings/index.ts';
import { ancestry } from '../../src/model/lineage.ts';
import { outerKey } from '../../src/schema/keys.ts';
import type { ClassEntry, Column, MemberRow } from '../../src/schema/model.ts';
import type { Parameter } from '../../src/schema/snapshot.ts';
import { append } from '../../src/util/collections.ts';
import { lastName } from '../../src/util/names.ts';
import { SAMPLES } from '../probe/samples.ts';
import { isSafeClass } from './safety.ts';

/** Stands for a value of a type that the column does not have, and so cannot be passed. */
export const LACKING = 'lacking';

/** A string is a relative path too, and so stays in the scratch folder. As an address, 0 points at nothing. */
const BUILT_IN = new Map(
  Object.entries({ int: '0', float: '1.5', bool: 'True', string: "'a'", bytes: "b'a'", any: "'a'", map: '{}' }),
).set('callable', 'lambda *args: None');
const READY_MADE = new Map([...SAMPLES, ['QScreen', 'QGuiApplication.primaryScreen()']]);
const MAX_DEPTH = 3;

/** A parameter's type, as one column declares it in one class. */
export interface Declared {
  text: string;
  by: Column;
  scope: ClassEntry;
}

/** A class, or an enum in the class that holds it. */
interface Named {
  entry: ClassEntry;
  row?: MemberRow;
}

export function positional(params: readonly Parameter[] = []): Parameter[] {
  return params.filter(({ passing }) => !passing || passing === 'positional-only');
}

export function required(params: readonly Parameter[] = []): Parameter[] {
  return positional(params).filter((param) => param.default === undefined);
}

/** Writes a Python value for a type that any column declares. Undefined where it knows none that is safe to make. */
export class Values {
  readonly #entries: Map<string, ClassEntry>;
  readonly #byName = new Map<string, Named[]>();

  constructor(classes: readonly ClassEntry[]) {
    this.#entries = new Map(classes.map((entry) => [entry.key, entry]));
    for (const entry of classes) {
      append(this.#byName, lastName(entry.key), { entry });
      for (const row of entry.members) {
        if (row.kind === 'enum' || row.kind === 'flags') append(this.#byName, row.name, { entry, row });
      }
    }
  }

  entry(key: string): ClassEntry | undefined {
    return this.#entries.get(key);
  }

  /** `QtGui.QFont`, or `QtGui` for a module. */
  pathOf(entry: ClassEntry, { id }: Column): string | undefined {
    const cell = entry.columns[id];
    if (cell?.status !== 'present' || !cell.module || !isSafeClass(entry.key, cell.module)) return undefined;
    return entry.kind === 'module' ? cell.module : `${cell.module}.${cell.names[0]}`;
  }

  instanceOf(entry: ClassEntry, column: Column, depth = 0): string | undefined {
    if (entry.columns[column.id]?.status === 'absent') return LACKING;
    const path = this.pathOf(entry, column);
    if (!path || depth > MAX_DEPTH) return undefined;
    if (READY_MADE.has(entry.key)) return READY_MADE.get(entry.key);
    const forms = entry.members.find(({ kind }) => kind === 'constructor')?.columns[column.id]?.forms ?? [];
    const lists = forms.map(({ member }) => required(member.params)).sort((a, b) => a.length - b.length);
    for (const params of lists.length > 0 ? lists : [[]]) {
      const args = params.map(({ type = '' }) => this.of({ text: type, by: column, scope: entry }, column, depth + 1));
      if (args.every((arg) => arg && arg !== LACKING)) return `make(${[path, ...args].join(', ')})`;
    }
    return undefined;
  }

  of(declared: Declared, column: Column, depth = 0): string | undefined {
    return this.#ofType(BINDINGS[declared.by.binding].neutralType(declared.text), declared, column, depth);
  }

  #ofType({ name, args }: NeutralType, declared: Declared, column: Column, depth: number): string | undefined {
    if (name === 'list' || name === 'tuple') {
      const items = args?.map((item) => this.#ofType(item, declared, column, depth));
      if (items?.includes(LACKING)) return LACKING;
      if (!items?.every(Boolean)) return undefined;
      return name === 'list' ? `[${items[0]}]` : `(${items.join(', ')},)`;
    }
    if (BUILT_IN.has(name)) return BUILT_IN.get(name);
    const named = name === 'Self' ? { entry: declared.scope } : this.#resolve(name, declared);
    if (!named) return undefined;
    return named.row ? enumValue(named.entry, named.row, column) : this.instanceOf(named.entry, column, depth);
  }

  /** By the class written before it, else as C++ would look it up from the class. */
  #resolve(name: string, { text, by, scope }: Declared): Named | undefined {
    const written = new RegExp(`(\\w+)(?:::|\\.)${name.replace(/\W/g, '')}\\b`).exec(text)?.[1] ?? '';
    const holderOf = ({ entry, row }: Named): string => (row ? entry.key : outerKey(entry.key));
    const namesakes = this.#byName.get(name) ?? [];
    const [first] = this.#byName.get(written)?.filter(({ entry, row }) => !row && entry.kind !== 'module') ?? [];
    const bases = (key: string): string[] => this.#entries.get(key)?.bases ?? [];
    const holders = [...ancestry(first?.entry.key ?? scope.key, bases), outerKey(scope.key), scope.module, '', 'Qt'];
    return holders
      .flatMap((holder) => namesakes.filter((each) => holderOf(each) === holder))
      .find(({ entry, row }) => row || entry.columns[by.id]?.status === 'present');
  }
}

function enumValue(entry: ClassEntry, row: MemberRow, { id }: Column): string | undefined {
  const name = row.kind === 'flags' ? row.enum : row.name;
  const holder = entry.columns[id];
  const cells = entry.members.flatMap((each) =>
    each.kind === 'enum-value' && each.enum === name ? each.columns[id] : [],
  );
  const cell = cells.find((each) => each?.status === 'present');
  if (cell) return [cell.module, ...(entry.kind === 'module' ? [] : [holder?.names[0]]), cell.names[0]].join('.');
  const isGone = holder?.status === 'absent' || (cells.length > 0 && cells.every((each) => each?.status === 'absent'));
  return isGone ? LACKING : undefined;
}
