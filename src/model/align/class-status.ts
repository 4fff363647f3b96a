import { neutralCppType } from '../../bindings/cpp/types.ts';
import { BINDINGS } from '../../bindings/index.ts';
import { outerKey } from '../../schema/keys.ts';
import type { ClassCell, Origin } from '../../schema/model.ts';
import { lastName } from '../../util/names.ts';
import { isNewer } from '../../util/order.ts';
import type { Comparison } from './comparison.ts';
import { evidenceIn, lacksModule, moduleIn, readsWhole, type Side } from './side.ts';
import { doubtAboutCpp, originOutsideCpp, type Witness } from './witnesses.ts';

const NATIVE_STAND_INS = new Set(['string', 'list', 'map', 'tuple', 'any']);

const FEW_MODULES = 5;

export const STAND_IN = "the language's own type takes its place";

/** What all sides together say of one class. */
export interface ClassFacts {
  key: string;
  origin: Origin;
  module: string;
  since: string | undefined;
  witnesses: Witness[];
}

export function classFacts(key: string, comparison: Comparison): ClassFacts {
  const having = comparison.sides.filter((side) => side.classes.has(key));
  const records = having.flatMap((side) => side.classes.get(key)?.record ?? []);
  const moved = comparison.sides.flatMap(({ elsewhere, column, isCpp }): Witness[] =>
    elsewhere.has(key) && !isCpp
      ? [{ binding: column.binding, qtVersion: column.qtVersion, module: elsewhere.get(key) }]
      : [],
  );
  const witnesses = [...comparison.witnesses(key, having), ...moved];
  const module = records.find((record) => record.module)?.module ?? '';
  const origin = having.some((side) => side.isCpp)
    ? 'cpp'
    : originOutsideCpp({
        witnesses,
        claimedAsOwn: !key.startsWith('Q'),
        wrapsCpp: records.some((record) => record.wraps),
        docsVersion: comparison.docsVersionIn(module),
      });
  return {
    key,
    origin,
    witnesses,
    module,
    since: records[0]?.since,
  };
}

function presentCell(key: string, side: Side, comparison: Comparison): ClassCell | undefined {
  const native = side.classes.get(key);
  if (native) {
    const { record } = native;
    return {
      status: 'present',
      names: [record.name],
      module: record.module || undefined,
      evidence: evidenceIn(side, record.module),
      reason: record.partial,
      release: record.release,
      url: side.binding.docUrl(record, undefined, side.column.version),
      deprecated: record.deprecated,
      doc: record.doc,
    };
  }
  const present = {
    status: 'present' as const,
    names: [key.replaceAll('::', side.binding.separator)],
    evidence: 'documented' as const,
  };
  const module = side.elsewhere.get(key);
  if (module) return { ...present, module, reason: `in ${module}, whose members were not read` };
  if (!side.isCpp && side.modules.has(key) && comparison.isNamespace(key)) {
    return { ...present, module: key, reason: 'the module stands for the namespace' };
  }
  const alias = side.members.get(outerKey(key))?.get(lastName(key))?.[0];
  if (!alias) return undefined;
  const { kind } = alias.member;
  const reason = kind === 'typedef' ? 'an alias of another type' : 'no class here, but a function, value or enum';
  return { ...present, module: alias.owner.module || undefined, reason };
}

/** The module in which the side would have the class. */
function expectedModule(facts: ClassFacts, side: Side, comparison: Comparison): string {
  const top = facts.key.split('::')[0] ?? facts.key;
  const cpp = comparison.cppOf(side.binding.id);
  const sibling = facts.witnesses.find(
    ({ binding, module }) => module && BINDINGS[binding].cppColumn === side.binding.cppColumn,
  );
  const inCpp = cpp?.classes.get(facts.key)?.record.module || cpp?.elsewhere.get(top);
  const outer = facts.key.includes('::') && !comparison.isNamespace(top) ? side.classes.get(top) : undefined;
  return side.elsewhere.get(top) ?? (outer?.record.module || inCpp || sibling?.module || moduleIn(side, facts.module));
}

/** A nested class goes where its outer one went. */
function doubtAboutOuter({ key }: ClassFacts, side: Side, comparison: Comparison): string | undefined {
  const outer = outerKey(key);
  const isClass = outer && !comparison.isNamespace(outer) && comparison.sides.some(({ classes }) => classes.has(outer));
  return isClass ? doubtAbout(classFacts(outer, comparison), side, comparison) : undefined;
}

/** Qt's docs leave out the classes of a feature, such as Vulkan, that they were built without. */
function doubtAboutBuild({ key }: ClassFacts, { binding, column }: Side, comparison: Comparison): string | undefined {
  const bundled = comparison.cppOf(binding.id);
  if (!bundled?.hidden || !bundled.classes.get(key)?.record.release) return undefined;
  const { qtVersion } = bundled.column;
  const isSameQt = !isNewer(qtVersion, column.qtVersion) && !isNewer(column.qtVersion, qtVersion);
  return isSameQt ? `Qt ${qtVersion} has it, but these docs were built without it` : undefined;
}

function doubtAbout(facts: ClassFacts, side: Side, comparison: Comparison): string | undefined {
  const unread = side.unread.get(facts.key);
  if (unread) return unread;
  const module = expectedModule(facts, side, comparison);
  if (!readsWhole(side, module) && !lacksModule(side, module)) return `${module || 'its module'} was not read whole`;
  const outer = side.classes.get(outerKey(facts.key));
  const aboutOuter = outer ? undefined : doubtAboutOuter(facts, side, comparison);
  if (aboutOuter) return aboutOuter;
  if (facts.key.includes('::') && outer && !side.measuredModules.has(module)) {
    if (outer.record.partial) return outer.record.partial;
    if (!side.hasNestedClasses) return 'this source lists no nested classes';
  }
  if (!side.isCpp) return undefined;
  return doubtAboutBuild(facts, side, comparison) ?? doubtAboutCpp(side.binding.id, facts, lacksModule(side, module));
}

function aboutAbsence({ key }: ClassFacts, side: Side): string | undefined {
  if (!side.isCpp && NATIVE_STAND_INS.has(neutralCppType(key).name)) return STAND_IN;
  // A source of a few modules cannot tell a class that was removed from one that moved to an add-on.
  const modules = side.snapshot.wholeModules ?? [];
  const isAll = side.snapshot.completeExcept !== undefined || side.elsewhere.size > 0;
  const narrow = !isAll && modules.length <= FEW_MODULES && !key.includes('::');
  return narrow ? `it is not in ${modules.join(' or ')}, and no other module was read` : undefined;
}

export function classCell(facts: ClassFacts, side: Side, comparison: Comparison): ClassCell {
  const present = presentCell(facts.key, side, comparison);
  if (present) return present;
  const doubt = doubtAbout(facts, side, comparison);
  if (doubt) return { status: 'unknown', names: [], evidence: 'documented', reason: doubt };
  return {
    status: 'absent',
    names: [],
    evidence: evidenceIn(side, expectedModule(facts, side, comparison)),
    reason: aboutAbsence(facts, side),
  };
}
