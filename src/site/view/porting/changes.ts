import { BINDINGS } from '../../../bindings/index.ts';
import { changesBetween } from '../../../model/changes.ts';
import { lostModule } from '../../../model/modules.ts';
import type { Route } from '../../../model/routes.ts';
import type { ClassEntry, Column, Difference } from '../../../schema/model.ts';
import type { Finding } from '../../../schema/report.ts';
import { isFailure } from '../../../schema/results.ts';
import { adviceOn, type Instead } from '../advice.ts';
import { isSemantic, observationOf, type Semantic, semanticsOf } from '../behaviours.ts';
import { type Address, addressOf, keyOf, type Place, placesIn, type Site } from '../site.ts';

export type Impact = 'silent' | 'break' | 'later';

/** A finding on a route, with its difference's value at each end. There are very many, so each holds little. */
export interface Change extends Address, Pick<Finding, 'rule' | 'subject' | 'evidence' | 'cause'> {
  impact: Impact;
  before: string;
  after: string;
  pattern?: string | undefined;
  /** Only the first of a pattern in a class has it. */
  message?: string | undefined;
  /** For a value that needs its enum's name, that enum. */
  enum?: Address | undefined;
  semantic?: Semantic | undefined;
  instead?: Instead | undefined;
  /** The module that the target lacks, if that is why it lacks this class. */
  lostModule?: string | undefined;
}

/** The call still runs, and gives or does something else. */
const SILENT_RULES = new Set(['default-value', 'result-shape', 'result-type']);

function valueIn(difference: Difference, { id }: Column): string | undefined {
  return observationOf(difference, id)?.result ?? difference.groups.find(({ columns }) => columns.includes(id))?.value;
}

function impactOf({ rule, severity }: Finding, before: string, after: string): Impact | undefined {
  if (rule === 'behaviour') {
    // What failed before cannot be in the code that is being ported.
    return isFailure(before) ? undefined : isFailure(after) ? 'break' : 'silent';
  }
  if (rule === 'deprecated' || isSemantic({ rule })) return 'later';
  if (severity === 'info') return rule === 'renamed' || rule === 'enum-scoping' ? 'later' : undefined;
  const lostDefault = rule === 'default-value' && severity === 'error';
  return SILENT_RULES.has(rule) && !lostDefault ? 'silent' : 'break';
}

type Found = Omit<Change, keyof Address>;

/** `exec_` beside `exec` breaks nothing, but it is the first thing that people ask of a port to a newer Qt. */
function oldSpelling(
  { row }: Place,
  { rule, evidence }: Difference,
  names: string,
  { from, to }: Route,
): Found | undefined {
  const isUpgrade = BINDINGS[from.binding].cppColumn !== BINDINGS[to.binding].cppColumn;
  if (!row || rule !== 'renamed' || !isUpgrade || names !== `${row.name}, ${row.name}_`) return undefined;
  const message = `${to.label} has both ${names.replace(', ', ' and ')}.`;
  return {
    rule: 'renamed',
    impact: 'later',
    before: names,
    after: row.name,
    evidence,
    cause: 'binding',
    pattern: 'reserved-words',
    message,
  };
}

function changeOf(site: Site, place: Place, difference: Difference, route: Route): Found | undefined {
  const { from, to } = route;
  if (!difference.columns.includes(from.id) || !difference.columns.includes(to.id)) return undefined;
  const [before, after] = [valueIn(difference, from), valueIn(difference, to)];
  if (before === undefined || after === undefined || before === 'absent') return undefined;
  if (before === after) return oldSpelling(place, difference, before, route);
  // One at a time, as a finding does not say which difference it comes from.
  const only = { differences: [difference] };
  const findings = place.row
    ? changesBetween(place.entry, { ...place.row, ...only }, from, to)
    : changesBetween({ ...place.entry, ...only }, undefined, from, to);
  const finding = findings.find(({ rule }) => rule !== 'renamed' || difference.rule === 'renamed');
  const impact = finding && finding.rule !== 'added' && impactOf(finding, before, after);
  if (!finding || !impact) return undefined;
  const { rule, subject, evidence, cause } = finding;
  const found: Found = { rule, impact, before, after, evidence, cause };
  if (subject) found.subject = subject;
  if (difference.pattern) Object.assign(found, { pattern: difference.pattern, message: finding.message });
  if (isSemantic(difference)) found.semantic = semanticsOf(place).find((each) => each.difference === difference);
  found.instead = adviceOn(site, keyOf(place), difference)?.get(to.id);
  if (!place.row) found.lostModule = lostModule(place.entry, from, to);
  return found;
}

/** What each of the site's routes meets in one class. */
export function changesIn(site: Site, entry: ClassEntry): Change[][] {
  const owner = addressOf({ entry }).entry;
  const places = placesIn(entry)
    .filter((place) => (place.row ?? entry).differences.length > 0)
    .map((place) => ({ place, row: addressOf(place).row }));
  const enums = new Map<unknown, Address>(
    entry.members.flatMap((row) => (row.kind === 'enum' ? [[row.name, addressOf({ entry, row })]] : [])),
  );
  return site.routes.map((route) => {
    const changes: Change[] = [];
    const patterns = new Set<string | undefined>();
    for (const { place, row } of places) {
      for (const difference of (place.row ?? entry).differences) {
        // An enum's own row says what its values' rows do.
        if (difference.rule === 'enum-scoping' && row?.kind === 'enum') continue;
        const found = changeOf(site, place, difference, route);
        if (!found) continue;
        if (patterns.has(found.pattern)) found.message = undefined;
        patterns.add(found.pattern);
        if (found.rule === 'enum-scoping') found.enum = enums.get(row?.enum);
        changes.push({ entry: owner, row, ...found });
      }
    }
    return changes;
  });
}
