import type { Binding } from '../../bindings/binding.ts';
import type { ClassEntry, MemberRow } from '../../schema/model.ts';
import type { History, NameKind } from '../../schema/releases.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
import { classPath, type EntryOf, holderOf, holderPath, lastOf, memberPath } from './paths.ts';

/** Something that only earlier releases have. */
export interface GoneClass {
  path: string;
  module: string;
  name: string;
  /** Before a namesake in another module qualifies it. */
  key: string;
}

export interface Spelling {
  member: ApiMember;
  marks: string;
}

/** What the generator made for a template or an operator, which no code names. */
const UNWRITTEN = /QSharedPointer|\.Q\w+List(?:\.|$)|__$/;

/** Where any of them has it. */
export function anyOf(marks: readonly string[]): string {
  return [...(marks[0] ?? '')].map((_, index) => (marks.some((each) => each[index] === '+') ? '+' : '-')).join('');
}

function bothOf(a: string, b: string): string {
  return [...a].map((mark, index) => (b[index] === '+' ? mark : '-')).join('');
}

/** Whether a row is that of a Python name: `exec` for `exec_`, and `Enum::Value` for a scoped value. */
export function isRowOf({ name: rowName }: MemberRow, { name, enum: enumName }: ApiMember): boolean {
  return [name, name.replace(/_$/, '')].some((each) => rowName === each || rowName === `${enumName}::${each}`);
}

/** Tells which releases of a binding have what one of its columns shows. */
export class Timeline {
  readonly goneClasses: GoneClass[] = [];
  private readonly goneMembers = new Map<string, Spelling[]>();
  private readonly always: string;

  constructor(
    readonly history: History,
    readonly binding: Binding,
    readonly columnId: string,
  ) {
    this.always = '+'.repeat(history.releases.length);
    for (const [path, [marks, kind]] of Object.entries(history.names)) {
      if (marks.endsWith('-') && !UNWRITTEN.test(path)) this.noteGone(path, marks, kind);
    }
  }

  /** Whether it has since come or gone, or neither. */
  varies(marks: string): boolean {
    return marks !== this.always && marks.includes('+');
  }

  goneClassOf({ key, module }: ClassEntry): GoneClass | undefined {
    return this.goneClasses.find(
      (gone) => gone.module === module && [gone.key, `${module}::${gone.key}`].includes(key),
    );
  }

  /** Undefined for a class that no release is known to have. */
  pathOf(entry: ClassEntry): string | undefined {
    const cell = entry.columns[this.columnId];
    if (cell?.status === 'present') return cell.module === undefined ? undefined : classPath(entry, cell);
    return this.goneClassOf(entry)?.path;
  }

  marksOf(path: string): string {
    for (let holder = path; holder !== ''; holder = holderOf(holder)) {
      const [marks] = this.history.names[holder] ?? [];
      if (marks) return marks;
    }
    return this.always;
  }

  /** The marks of each form of a cell. None if Linux, where the releases ran, does not have it. */
  marksOfForms(entry: ClassEntry, row: MemberRow, headOf: EntryOf): string[] {
    const cell = row.columns[this.columnId];
    if (cell?.status !== 'present' || cell.platforms?.includes('Linux') === false) return [];
    const base = cell.inheritedFrom === undefined ? undefined : headOf(cell.inheritedFrom);
    const holder = holderPath(entry, row, this.columnId);
    const inBase = base && this.pathOf(base);
    // A Qt property has no forms, and stands for its access functions.
    const members = cell.forms.map(({ member }) => member);
    return (members.length > 0 ? members : cell.names.map((name) => ({ name, kind: 'method' as const }))).map(
      (member) => {
        const path = memberPath(holder, member);
        if (!inBase || Object.hasOwn(this.history.names, path)) return this.marksOf(path);
        return bothOf(this.marksOf(holder), this.marksOf(memberPath(inBase, member)));
      },
    );
  }

  /** The members that only earlier releases of a class have. */
  goneIn(entry: ClassEntry): Spelling[] {
    return this.goneMembers.get(this.pathOf(entry) ?? '') ?? [];
  }

  private noteGone(path: string, marks: string, kind: NameKind): void {
    const [module = '', ...rest] = path.split('.');
    if (kind === 'class') {
      const name = rest.join('.');
      const key = this.binding.classKey({ name, module });
      if (key) this.goneClasses.push({ path, module, name, key });
    } else if (kind === 'enum-value') {
      const member = { name: lastOf(path), kind, enum: lastOf(holderOf(path)) };
      append(this.goneMembers, holderOf(holderOf(path)), { member, marks });
    } else if (kind !== 'module') {
      append(this.goneMembers, holderOf(path), { member: { name: lastOf(path), kind }, marks });
    }
  }
}
