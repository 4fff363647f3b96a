// Groups findings into facts, so that one cause counts once however many calls show it.
import { BINDINGS } from '../../src/bindings/index.ts';
import { outerKey } from '../../src/schema/keys.ts';
import type { Likelihood } from '../../src/schema/model.ts';
import { isFailure } from '../../src/schema/results.ts';
import { groupBy } from '../../src/util/collections.ts';
import { lastName } from '../../src/util/names.ts';
import type { PythonColumn } from '../probe/runtimes.ts';
import { type Cause, causeFor, crashes } from './causes.ts';
import { bySimplicity, type Finding } from './findings.ts';
import { followsQt } from './results.ts';

export interface Fact {
  title: string;
  cause?: Cause;
  /** The simplest first. */
  findings: [Finding, ...Finding[]];
}

const LONGEST_IN_TITLE = 28;

/** Two findings that no written cause explains are one fact if they share any of these. */
function marksOf(finding: Finding): string[] {
  const { call, split, getter, signal, receiver, isInherited, results } = finding;
  const classKey = outerKey(call.key);
  const values = Object.values(results);
  const shows = getter?.replace(/\(.*/, '') ?? signal ?? lastName(call.key);
  return [
    call.key,
    `${classKey}::${shows}`,
    `${shows} ${values}`,
    ...(isInherited ? [`${receiver}`] : []),
    // Short results, such as True and False, are alike by chance.
    ...(values.join('').length > 8 * values.length ? [`${values}`] : []),
  ].map((mark) => `${split} ${mark}`);
}

function joinedByMarks(findings: readonly Finding[]): Finding[][] {
  let groups: { marks: Set<string>; findings: Finding[] }[] = [];
  for (const finding of findings) {
    const marks = marksOf(finding);
    const met = groups.filter((group) => marks.some((mark) => group.marks.has(mark)));
    const joined = {
      marks: new Set([...marks, ...met.flatMap((group) => [...group.marks])]),
      findings: [...met.flatMap((group) => group.findings), finding],
    };
    groups = [...groups.filter((group) => !met.includes(group)), joined];
  }
  return groups.map((group) => group.findings);
}

/** Says what a finding shows: "After `QTimer.setInterval(-5)`, `interval()` gives `-5` in Qt 5 and `1` in Qt 6". */
export function describe({ call, getter, signal, results, split }: Finding): string {
  const cut = (text: string): string =>
    text.length > LONGEST_IN_TITLE ? `${text.slice(0, LONGEST_IN_TITLE - 1)}…` : text;
  const name = call.kind === 'constructor' ? outerKey(call.key) : call.key.replaceAll('::', '.');
  const called = `\`${name}(${call.args.map(cut).join(', ')})\``;
  const sides = split.split(' | ').map((group, index) => {
    const columns = group.split(' ') as [PythonColumn, ...PythonColumn[]];
    const where = followsQt(split)
      ? `Qt ${columns[0].endsWith('6') ? 6 : 5}`
      : columns.map((id) => BINDINGS[id].label).join(', ');
    const result = results[columns[0]] ?? '';
    if (signal) return `${['never', 'once', 'twice'][Number(result)] ?? `${result} times`} in ${where}`;
    return `${isFailure(result) ? result : `${index === 0 ? 'gives ' : ''}\`${cut(result)}\``} in ${where}`;
  });
  const subject = signal ? `${called} emits \`${signal}\`` : getter ? `After ${called}, \`${getter}\`` : called;
  return `${subject} ${sides.join(' and ')}`;
}

/** A written cause may say. Otherwise the more that is odd about the simplest call, the rarer. */
export function likelihoodOf({ cause, findings: [simplest] }: Fact): Likelihood {
  const isExtreme = simplest.call.args.some((argument) => /^-|^Q\w+\(\)$|\d{4}$/.test(argument));
  return cause?.likelihood ?? (crashes(simplest) || isExtreme || simplest.triggers.length > 1 ? 'rare' : 'occasional');
}

export function factsOf(findings: readonly Finding[], causes: readonly Cause[]): Fact[] {
  return [...groupBy(findings, (finding) => causeFor(finding, causes))].flatMap(([cause, all]) => {
    if (cause?.dropped) return [];
    return (cause ? [all] : joinedByMarks(all)).flatMap((group): Fact | [] => {
      const [first, ...rest] = group.toSorted(bySimplicity);
      return first ? { title: cause?.title ?? describe(first), cause, findings: [first, ...rest] } : [];
    });
  });
}
