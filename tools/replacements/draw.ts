import { findKey, findMember, type Place, splitKey } from '../../src/code/find.ts';
import type { EntryOf } from '../../src/code/index.ts';
import { typeName } from '../../src/code/overloads.ts';
import { isRequired } from '../../src/code/placeholders.ts';
import type { MemberRow } from '../../src/schema/model.ts';
import type { Replacement } from '../../src/schema/replacement.ts';
import type { ApiMember } from '../../src/schema/snapshot.ts';
import { byText } from '../../src/util/order.ts';
import type { Hint } from './hints.ts';

function formsIn(row: MemberRow, column: 'qt5' | 'qt6'): ApiMember[] {
  return row.columns[column]?.forms.map(({ member }) => member).filter(({ kind }) => kind !== 'property') ?? [];
}

function currentForms(row: MemberRow): ApiMember[] {
  return formsIn(row, 'qt6').filter(({ deprecated }) => !deprecated);
}

/** How a member is called: two with one shape take the same receiver and arguments, and give the same type. */
function shapeOf({ params = [], qualifiers = [], kind, result }: ApiMember): string {
  const types = params.filter(isRequired).map(({ type }) => typeName('qt6', type));
  return JSON.stringify([
    types,
    typeName('qt6', result),
    kind === 'signal',
    qualifiers.includes('static'),
    qualifiers.includes('protected'),
  ]);
}

function memberEntry({ name, source }: Hint, { entry, row }: Place, entryOf: EntryOf): Replacement | undefined {
  const isLost =
    row.columns.qt6?.status === 'absent' || (formsIn(row, 'qt6').length > 0 && currentForms(row).length === 0);
  const found = name.includes('::') ? findKey(entryOf, name) : findMember(entryOf, entry.key, name);
  if (!isLost || !found || found.row === row || currentForms(found.row).length === 0) return undefined;
  const olds = [...formsIn(row, 'qt5'), ...formsIn(row, 'qt6')];
  const isOwn = findMember(entryOf, entry.key, splitKey(found.row.key)[1])?.row === found.row;
  const twins = currentForms(found.row).filter((form) => olds.every((old) => shapeOf(old) === shapeOf(form)));
  const [twin] = twins;
  // Only a function that takes the very same call is offered as code.
  if (!isOwn || !twin?.params || olds.length === 0 || twin.qualifiers?.includes('protected')) {
    return {
      old: [row.key],
      advice: `Qt names \`${found.row.key}\` as its successor, which is used in another way`,
      source,
    };
  }
  const since = /^6\.[1-9]\d*/.exec(twin.since ?? '')?.[0];
  return { old: [row.key], successor: found.row.key, since, source };
}

function entryOfHint(hint: Hint, entryOf: EntryOf): Replacement | undefined {
  const [before, after] = [entryOf(hint.old), entryOf(hint.name)];
  const isRenamed = before?.columns.qt6?.status === 'absent' && after?.columns.qt6?.status === 'present';
  if (isRenamed) return { old: [hint.old], successor: hint.name, source: hint.source };
  const place = findKey(entryOf, hint.old);
  return place?.row.key === hint.old ? memberEntry(hint, place, entryOf) : undefined;
}

/** An entry for each hint whose old key Qt 6 has lost and whose new key it has. The first hint for a key counts. */
export function drawReplacements(hints: readonly Hint[], entryOf: EntryOf): Replacement[] {
  const byKey = new Map<string, Replacement>();
  for (const hint of hints) {
    const replacement = byKey.has(hint.old) ? undefined : entryOfHint(hint, entryOf);
    if (replacement) byKey.set(hint.old, replacement);
  }
  return [...byKey].sort(([a], [b]) => byText(a, b)).map(([, replacement]) => replacement);
}
