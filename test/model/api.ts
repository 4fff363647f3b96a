import { stubReader } from '../../scraper/readers/stubs/index.ts';
import { parseCppDeclaration } from '../../scraper/signatures/cpp.ts';
import { compare } from '../../src/model/assemble.ts';
import { changesBetween } from '../../src/model/changes.ts';
import type { Model } from '../../src/schema/model.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../src/schema/snapshot.ts';

const VERSIONS = { qt4: '4.8', qt5: '5.15', qt6: '6.9', pyside2: '5.15', pyside6: '6.9', pyqt5: '5.15', pyqt6: '6.9' };
const WHOLE = ['QtCore', 'QtGui', 'QtWidgets'];

type Column = keyof typeof VERSIONS;
type Declaration = string | [string, Partial<ApiMember>];
type CppClass = Declaration[] | (Partial<Omit<ApiClass, 'members'>> & { members: Declaration[] });

function cppMembers(declaration: Declaration, className: string): ApiMember[] {
  const [text, extra] = typeof declaration === 'string' ? [declaration, {}] : declaration;
  const [head, values = ''] = text.split(/ \{ | \}/);
  const member = { ...parseCppDeclaration(head!, className)!, ...extra };
  const names = values.split(', ').filter(Boolean);
  return [member, ...names.map((name): ApiMember => ({ name, kind: 'enum-value', enum: member.name }))];
}

/** A whole C++ source from declarations; an enum lists its values in braces. */
export function cpp(binding: Column, classes: Record<string, CppClass>, header: Partial<Snapshot> = {}): Snapshot {
  const records = Object.entries(classes).map(([name, given]): ApiClass => {
    const { members, ...rest } = Array.isArray(given) ? { members: given } : given;
    return { name, module: 'QtCore', ...rest, members: members.flatMap((each) => cppMembers(each, name)) };
  });
  return { format: 1, binding, version: VERSIONS[binding], wholeModules: WHOLE, classes: records, ...header };
}

/** A whole Python source from the stubs of QtCore, or of several modules. */
export function python(
  binding: Column,
  stubs: string | Record<string, string>,
  header: Partial<Snapshot> = {},
): Snapshot {
  const classes = Object.entries(typeof stubs === 'string' ? { QtCore: stubs } : stubs).flatMap(
    ([module, text]) => stubReader.read({ path: `PyQt6/${module}.pyi`, text: `${text}\n` })!.classes,
  );
  return { format: 1, binding, version: VERSIONS[binding], wholeModules: WHOLE, classes, ...header };
}

/** The stubs of `QThing`, one `def` for each signature. */
export function thing(...signatures: string[]): string {
  return `class QThing:\n${signatures.map((signature) => `    def ${signature}: ...`).join('\n')}`;
}

export function modelOf(...snapshots: Snapshot[]): Model {
  return compare(snapshots.map((snapshot) => ({ id: snapshot.binding, snapshot })));
}

export function rowOf(model: Model, key: string) {
  const row = model.classes.flatMap((entry) => entry.members).find((each) => each.key === key);
  if (!row) throw new Error(`no row ${key}`);
  return row;
}

export function classOf(model: Model, key: string) {
  const entry = model.classes.find((each) => each.key === key);
  if (!entry) throw new Error(`no class ${key}`);
  return entry;
}

export function findingsOf(model: Model, from: string, to: string) {
  const [a, b] = [from, to].map((id) => model.columns.find((column) => column.id === id)!);
  return model.classes.flatMap((entry) =>
    [undefined, ...entry.members].flatMap((row) => changesBetween(entry, row, a!, b!)),
  );
}

/** What a port meets, as `severity rule key`. */
export function port(model: Model, from: string, to: string): string[] {
  return findingsOf(model, from, to).map(({ severity, rule, key }) => `${severity} ${rule} ${key}`);
}
