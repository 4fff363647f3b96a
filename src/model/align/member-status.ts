import { isOperatorName } from '../../bindings/cpp/index.ts';
import { GLOBAL, memberKey } from '../../schema/keys.ts';
import type { MemberCell, Origin } from '../../schema/model.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { unique } from '../../util/collections.ts';
import { lastName } from '../../util/names.ts';
import { isNewer } from '../../util/order.ts';
import { ancestry } from '../lineage.ts';
import type { Comparison } from './comparison.ts';
import { type Found, Hierarchy } from './hierarchy.ts';
import { evidenceIn, lacksModule, liveClass, moduleIn, type Placed, readsWhole, type Side } from './side.ts';
import { spellings } from './spelling.ts';
import { doubtAboutCpp, type Witness } from './witnesses.ts';

/** What all sides together say of one member. */
export interface RowFacts {
  key: string;
  name: string;
  /** The declaration that best describes the row: C++'s newest, if there is one. */
  model: ApiMember;
  module: string;
  origin: Origin;
  /** The Qt version that brought its first overload. */
  since: string | undefined;
  witnesses: Witness[];
}

/** Kinds that some doc generators leave out altogether. */
const OFTEN_UNLISTED = new Map([
  ['signal', 'signals'],
  ['enum', 'enums'],
  ['enum-value', 'enum values'],
  ['flags', 'flags types'],
  ['field', 'fields'],
]);

const COMPARISON = /^operator(?:[=!]=|[<>]=?)$/;

export function formOf({ member, owner }: Placed, side: Side): MemberCell['forms'][number] {
  const { binding, column } = side;
  return { member, signature: binding.declare(member, owner), url: binding.docUrl(owner, member, column.version) };
}

function onInstancesOnly({ member, owner }: Placed, side: Side): boolean {
  if (member.params) return false;
  return (
    liveClass(side, owner)?.members.some(({ name, instanceOnly }) => instanceOnly && name === member.name) ?? false
  );
}

function presentCell({ classKey, placed }: Found, { side, classKey: ownKey }: Hierarchy): MemberCell {
  const first = placed[0] as Placed;
  const { owner } = first;
  const holders = side.classes.get(classKey)?.records;
  const inOtherClass =
    classKey === GLOBAL ? owner.kind !== 'module' : placed.every((each) => !holders?.includes(each.owner));
  const foreign = inOtherClass && !side.isCpp;
  const { module } = (classKey === ownKey || foreign ? owner : side.classes.get(ownKey)?.record) ?? owner;
  return {
    status: 'present',
    names: placed.length === 1 ? spellings(first, side) : unique(placed.flatMap((each) => spellings(each, side))),
    module: module || undefined,
    evidence: evidenceIn(side, module),
    reason: placed.every((each) => onInstancesOnly(each, side))
      ? 'on instances only, through the meta-object'
      : undefined,
    inheritedFrom: classKey === ownKey ? undefined : classKey,
    owner: foreign ? owner.name : undefined,
    forms: placed.map((each) => formOf(each, side)),
  };
}

function throughAccessors(facts: RowFacts, hierarchy: Hierarchy): MemberCell {
  const cells = (facts.model.accessors ?? []).flatMap((name) => {
    const found = hierarchy.find(name);
    return found ? presentCell(found, hierarchy) : [];
  });
  const [first] = cells;
  if (!first) {
    const reason = 'a Qt property, which may be reachable by name through the meta-object system';
    return { status: 'unknown', names: [], evidence: 'documented', reason, forms: [] };
  }
  const names = unique(cells.flatMap((cell) => cell.names));
  const reason = 'a Qt property, reached through its access functions';
  return { status: 'present', names, module: first.module, evidence: first.evidence, reason, forms: [] };
}

/** The module in which the side would have the member. */
function moduleOf(facts: RowFacts, { side, classKey }: Hierarchy): string {
  return (classKey === GLOBAL ? undefined : side.classes.get(classKey)?.record.module) ?? moduleIn(side, facts.module);
}

function globalGap(facts: RowFacts, side: Side): string | undefined {
  const module = moduleIn(side, facts.module);
  if (lacksModule(side, module)) return undefined;
  if (!readsWhole(side, module)) return `${module || 'its module'} was not read whole`;
  const records = side.classes.get(GLOBAL)?.records ?? [];
  const record = records.find((each) => each.module === module);
  return (side.isCpp ? records.length > 0 : record) ? record?.partial : 'this source lists no free functions';
}

/**
 * An add-on's stubs derive from classes that they do not hold. What such a class declared in one release cannot have
 * moved to a base in the next if neither C++ nor any binding has it there.
 */
function classGap({ name }: RowFacts, hierarchy: Hierarchy, comparison: Comparison): string | undefined {
  const { side, classKey, gap } = hierarchy;
  const cpp = comparison.cppOf(side.binding.id);
  if (!gap || !cpp || !comparison.isOfReleases) return gap;
  const lacksIt = (key: string): boolean => {
    const base = new Hierarchy(cpp, key, cpp);
    const lineage = ancestry(key, (each) => cpp.classes.get(each)?.bases ?? []);
    return (
      !base.gap &&
      !base.find(name) &&
      lineage.every((each) => comparison.witnesses(memberKey(each, name), []).length === 0)
    );
  };
  const declared = comparison.visible.some((other) => other.members.get(classKey)?.has(name));
  return declared && hierarchy.onlyUnreadBases()?.every(lacksIt) ? undefined : gap;
}

function doubtAbout(facts: RowFacts, hierarchy: Hierarchy, comparison: Comparison): string | undefined {
  const { side, classKey } = hierarchy;
  const gap = classKey === GLOBAL ? globalGap(facts, side) : classGap(facts, hierarchy, comparison);
  const doubt = gap ?? side.binding.cannotShow?.(facts.model, side.classes.get(classKey)?.record);
  if (doubt) return doubt;
  if (side.isCpp) return doubtAboutCpp(side.binding.id, facts, lacksModule(side, moduleOf(facts, hierarchy)));
  if (facts.name === lastName(classKey)) return 'no constructor is listed';
  if (isOperatorName(facts.name) && (classKey === GLOBAL || comparison.isNamespace(classKey))) {
    return 'a binding would keep this operator with the type of an operand';
  }
  if (hierarchy.hasPlumbing(facts.name)) return "it has the name, as part of the binding's own machinery";
  if (hierarchy.isUndecided(facts.name)) return 'the source omits it, and a run could not tell';
  if (evidenceIn(side, moduleOf(facts, hierarchy)) === 'measured') return undefined;
  if (hierarchy.filesWithOperand(facts.name))
    return 'its source lists this operator only for other classes as operands';
  const kinds = OFTEN_UNLISTED.get(facts.model.kind);
  if (kinds && !comparison.lists(side, facts.model.kind)) return `this source lists no ${kinds}`;
  const unlisted = COMPARISON.test(facts.name) && !comparison.lists(side, 'operator==');
  return unlisted ? 'this source lists no comparison operators' : undefined;
}

function aboutAbsence({ name, since }: RowFacts, hierarchy: Hierarchy): string | undefined {
  const { column, binding } = hierarchy.side;
  if (since !== undefined && isNewer(since, column.qtVersion)) return `added in Qt ${since}`;
  return binding.fallbackFor?.(name, (other) => hierarchy.find(other) !== undefined);
}

export function memberCell(facts: RowFacts, hierarchy: Hierarchy, comparison: Comparison): MemberCell {
  const { side } = hierarchy;
  const found = hierarchy.find(facts.name);
  if (found) return presentCell(found, hierarchy);
  if (facts.model.kind === 'property' && facts.origin === 'cpp' && !side.isCpp)
    return throughAccessors(facts, hierarchy);

  const doubt = doubtAbout(facts, hierarchy, comparison);
  if (doubt) return { status: 'unknown', names: [], evidence: 'documented', reason: doubt, forms: [] };
  return {
    status: 'absent',
    names: [],
    evidence: evidenceIn(side, moduleOf(facts, hierarchy)),
    reason: aboutAbsence(facts, hierarchy),
    forms: [],
  };
}
