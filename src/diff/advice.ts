import { BINDINGS } from '../bindings/index.ts';
import { advisedFinding, importLines, type Target, tryWrite } from '../code/index.ts';
import { byUsage } from '../model/usage.ts';
import type { Finding } from '../schema/report.ts';

function importAdvice({ key }: Finding, target: Target): string | undefined {
  const code = tryWrite({ kind: 'name', key }, target);
  const binding = BINDINGS[target.column.binding];
  // A C++ header keeps its name when its class moves: what changes is the library to link.
  const [line] = code && binding.language !== 'cpp' ? importLines(code.imports, binding) : [];
  return line && `Write \`${line}\``;
}

/** The enum's most used value shows how to write them all. */
function scopingAdvice({ key, class: holder = '' }: Finding, target: Target): string | undefined {
  const rows = target.entryOf(holder)?.members ?? [];
  const name = rows.find((row) => row.key === key && row.kind === 'enum')?.name;
  const values = rows.filter((row) => name && row.kind === 'enum-value' && row.enum === name);
  const [value] = values.map((row) => row.key).sort(byUsage);
  const code = value && tryWrite({ kind: 'name', key: value }, target);
  return code && `Write \`${code.text}\`, and each other value likewise`;
}

/** A finding with its advice as code in the target's language. */
export function withAdvice(finding: Finding, target: Target): Finding {
  const { rule, key, uses } = finding;
  const isMovedClass = rule === 'moved-module' && key === finding.class;
  // Writing code unpacks the class again, which the enums that no surveyed program uses are not worth.
  const advice = isMovedClass
    ? importAdvice(finding, target)
    : rule === 'enum-scoping' && uses && scopingAdvice(finding, target);
  return advice ? { ...finding, advice } : advisedFinding(finding, target);
}
