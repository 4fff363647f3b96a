import { expect, it } from 'vitest';
import { openBundledModel } from '../../../src/model/bundled.ts';
import { cellOf } from '../../../src/model/cells.ts';
import { OWN_MODULES } from '../../../src/model/own-modules.ts';
import { loadInventories } from '../../../src/model/semantics/measured/inventories.ts';
import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import { packagePath } from '../../../src/store/package.ts';
import { groupBy } from '../../../src/util/collections.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { PYTHON_COLUMNS, PYTHON_RUNTIMES, pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { runInScratch } from '../../../tools/probe/scratch.ts';

interface Claim {
  key: string;
  present: boolean;
  module?: string;
  path: string;
  isClass?: boolean;
  /** It may also be in the class that is named after this module. */
  holder?: string;
}

const dotted = (key: string) => key.replaceAll('::', '.');

/** Where a member would be if it existed: under its C++ name, or under what another Python binding calls it. */
function likelyNames(row: MemberRow) {
  if (row.kind === 'constructor' || row.kind === 'destructor' || row.kind === 'property') return [];
  const elsewhere = PYTHON_COLUMNS.flatMap((column) => row.columns[column]?.names ?? []);
  return [...new Set([dotted(row.name), ...elsewhere])];
}

const model = openBundledModel();
// The bindings' own modules and tools, such as sip, are run by a test of their own.
const entries = model.classKeys
  .map((key) => model.excerpt(key, { columns: PYTHON_COLUMNS })!)
  .filter(({ module }) => module !== OWN_MODULES);
const modules = new Set(model.columns.flatMap(({ packages = [] }) => packages.flatMap((each) => each.modules)));

/** A key without the namespace or module that it starts with. */
function localPath(key: string) {
  const [first = '', ...rest] = key.split('::');
  return dotted(rest.length > 0 && modules.has(first) ? rest.join('::') : key);
}

const isElsewhere = ({ platforms }: { platforms?: string[] }) => platforms?.includes('Linux') === false;

function claimsOf(entry: ClassEntry, column: string): Claim[] {
  const cell = entry.columns[column];
  if (cell?.status === 'absent' && entry.kind !== 'module')
    return [{ key: entry.key, present: false, path: localPath(entry.key), isClass: true, holder: entry.module }];
  if (!cell || cell.status === 'unknown' || isElsewhere(cell)) return [];
  const isModule = entry.kind === 'module' || cell.reason === 'the module stands for the namespace';
  const className = isModule ? undefined : cell.names[0];
  const ofMembers = entry.members.flatMap((row) => {
    if (isElsewhere(cellOf(entry, row, column))) return [];
    const { status, names, owner, module = cell.module } = cellOf(entry, row, column);
    // PyQt's `pyqtSlot` is a function, which stands for both a class and its constructor.
    const paths =
      status === 'present' ? names.filter((name) => name !== className) : status === 'absent' ? likelyNames(row) : [];
    const present = status === 'present';
    const isFree = !row.key.startsWith(`${entry.key}::`);
    const outer = owner === module ? undefined : (owner ?? (isFree ? undefined : className));
    // A free function, or a member of `Qt`, that is absent must be in no module.
    const anywhere = !present && (isFree || entry.key === 'Qt');
    return paths.map((name) => ({
      key: row.key,
      present,
      module: anywhere ? undefined : module,
      path: outer ? `${outer}.${name}` : name,
      holder: outer ? undefined : (module ?? entry.module),
    }));
  });
  return className
    ? [{ key: entry.key, present: true, module: cell.module, path: className, isClass: true }, ...ofMembers]
    : ofMembers;
}

/** The modules in which another key's class has this name, such as QtGui for `Qt3DCore::QTransform`. */
function namesakesOf(claims: Claim[]) {
  const topOf = (key: string) =>
    key
      .split('::')
      .slice(0, localPath(key) === dotted(key) ? 1 : 2)
      .join('::');
  const held = groupBy(
    claims.filter(({ present, isClass }) => present && isClass),
    ({ key }) => localPath(key),
  );
  return ({ key, isClass }: Claim) => {
    const sameName = (isClass && held.get(localPath(topOf(key)))) || [];
    return sameName.filter((other) => other.key !== topOf(key)).map(({ module }) => module);
  };
}

it.each(PYTHON_COLUMNS)('shows as present in %s just what exists at run time', async (column) => {
  const claims = entries.flatMap((entry) => claimsOf(entry, column));
  const namesakes = namesakesOf(claims);
  const script = ['-B', packagePath('test/corpus/probe/exists.py'), PYTHON_RUNTIMES[column].package];
  const questions = JSON.stringify(
    claims.map((claim) => [claim.module ?? null, claim.path, namesakes(claim), claim.holder ?? null]),
  );
  const { answers, loaded, unloaded }: Record<string, string[]> = JSON.parse(
    await runInScratch(pythonExecutable(column), script, questions),
  );

  const tried = claims
    .map((claim, index) => ({ ...claim, answer: answers![index] }))
    .filter(({ answer }) => answer !== 'not loaded');
  const wrong = tried.filter(({ present, answer }) => answer === (present ? 'no' : 'yes'));
  const absent = tried.filter(({ present }) => !present).length;
  recordFigure({
    Column: column,
    Modules: loaded!.length,
    'Shown as present': tried.length - absent,
    'Shown as absent': absent,
    Wrong: wrong.length,
    'Would not load': unloaded!.join(', ') || 'none',
  });
  expect(unloaded).toEqual(loadInventories([column])[0]!.unloaded);
  expect(absent).toBeGreaterThan(3000);
  expect(tried.length - absent).toBeGreaterThan(25000);
  expect(
    wrong.map(({ key, present, path }) => `${key} is shown as ${present ? 'present' : 'absent'}: ${path}`),
  ).toEqual([]);
});
