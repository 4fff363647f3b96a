import { UserError } from '../../schema/errors.ts';
import type { ClassEntry, Column, MemberCell } from '../../schema/model.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../schema/snapshot.ts';
import { groupBy, unique } from '../../util/collections.ts';
import type { SiteInput } from './data.ts';

function typesOf({ params, qualifiers }: ApiMember): string {
  const types = params?.map(({ type = '' }) => type.replace(/\s|\w+(?:::|\.)/g, ''));
  return `${types?.join()} ${qualifiers?.includes('const') === true}`;
}

/** The descriptions in the docs of one binding. They may be of another release than the column. */
class Descriptions {
  private readonly classes: Map<string, ApiClass[]>;
  /** By name. A free function may be on another page in each release. */
  private readonly free: Map<string, ApiMember[]>;

  constructor(docs: readonly Snapshot[]) {
    const records = docs.flatMap(({ classes }) => classes);
    this.classes = groupBy(records, ({ name }) => name);
    const free = records.flatMap(({ kind, members }) =>
      members.filter((member) => kind === 'module' || member.kind === 'macro' || member.qualifiers?.includes('free')),
    );
    this.free = groupBy(free, ({ name }) => name);
  }

  /** QtCharts and QtGraphs each have a QValueAxis, so the module must agree where the docs name one. */
  recordsOf(name = '', module = ''): ApiClass[] {
    return (this.classes.get(name) ?? []).filter((record) => !record.module || !module || record.module === module);
  }

  /** An overload whose types are spelt otherwise is known only if it is alone, on both sides, in its length. */
  textOf(member: ApiMember, records: readonly ApiClass[], cell: MemberCell): string | undefined {
    const isAlike = (other: ApiMember): boolean =>
      other.name === member.name && other.enum === member.enum && other.params?.length === member.params?.length;
    const own = records.flatMap(({ members }) => members.filter(isAlike));
    const isFree = member.kind === 'function' || member.kind === 'macro' || member.qualifiers?.includes('free');
    const elsewhere = isFree ? (this.free.get(member.name) ?? []).filter(isAlike) : [];
    const twin = [...own, ...elsewhere].find((other) => typesOf(other) === typesOf(member));
    const isAlone = own.length === 1 && cell.forms.filter((form) => isAlike(form.member)).length === 1;
    return (twin ?? (isAlone ? own[0] : undefined))?.doc;
  }
}

/** Gives the number of descriptions that it added. */
function describe(entry: ClassEntry, id: string, descriptions: Descriptions): number {
  const classCell = entry.columns[id];
  if (classCell?.status !== 'present') return 0;
  let count = 0;
  const lay = (target: { doc?: string | undefined }, text: string | undefined): void => {
    if (!text || target.doc) return;
    target.doc = text;
    count++;
  };
  const records = descriptions.recordsOf(classCell.names[0], classCell.module);
  lay(classCell, records.find(({ doc }) => doc)?.doc);
  for (const cell of entry.members.flatMap((row) => row.columns[id] ?? [])) {
    const holder = cell.owner ?? cell.inheritedFrom;
    const holders = holder ? descriptions.recordsOf(holder) : records;
    for (const form of cell.forms) {
      // Forms may share their member with other rows and with the snapshot.
      form.member = { ...form.member };
      lay(form.member, descriptions.textOf(form.member, holders, cell));
    }
  }
  return count;
}

export interface Overlay {
  input: SiteInput;
  /** By column, how many descriptions were added. Complete once the classes have been read. */
  counts: Map<string, number>;
}

/** Lays the descriptions of some docs over the columns of their bindings, without aligning anything anew. */
export function withProse(input: SiteInput, docs: readonly Snapshot[]): Overlay {
  const byBinding = groupBy(docs, ({ binding }) => binding);
  for (const [binding, snapshots] of byBinding) {
    if (snapshots.some(({ attribution }) => !attribution)) {
      throw new UserError(
        `--prose-from needs docs, or a snapshot made with --prose; that of ${binding} has no descriptions.`,
      );
    }
    if (!input.columns.some((column) => column.binding === binding)) {
      throw new UserError(
        `--prose-from gives the docs of ${binding}, and the site has no such column. Add it to the sources.`,
      );
    }
  }
  const laid = input.columns.flatMap(({ id, binding }) => {
    const snapshots = byBinding.get(binding);
    return snapshots ? [{ id, descriptions: new Descriptions(snapshots) }] : [];
  });
  const counts = new Map(laid.map(({ id }) => [id, 0]));
  function* classes(): Generator<ClassEntry> {
    for (const entry of input.classes) {
      for (const { id, descriptions } of laid)
        counts.set(id, (counts.get(id) ?? 0) + describe(entry, id, descriptions));
      yield entry;
    }
  }
  const columns = input.columns.map((column) => credited(column, byBinding.get(column.binding)));
  return {
    input: { ...input, columns, classes: classes(), directory: laid.length > 0 ? undefined : input.directory },
    counts,
  };
}

function credited(column: Column, docs: readonly Snapshot[] | undefined): Column {
  if (!docs) return column;
  const credits = unique([column, ...docs].flatMap(({ attribution }) => attribution ?? []));
  const versions = unique(docs.map(({ version }) => version).filter((version) => version !== 'unknown'));
  const release = versions.length > 0 ? [`They are those of release ${versions.join(' and ')}.`] : [];
  return { ...column, attribution: [...credits, ...release].join(' ') };
}
