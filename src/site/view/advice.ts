import { adviceFor } from '../../code/index.ts';
import type { Column, Difference } from '../../schema/model.ts';
import type { Finding } from '../../schema/report.ts';
import { type Content, html, withCode } from '../../util/html.ts';
import { predating } from './class/grades.ts';
import { copyButton, pasteable } from './code.ts';
import type { Site } from './site.ts';

/** What to write instead, in one column's language. */
export interface Instead {
  /** A sentence without a full stop. Backticks mark code. */
  text: string;
  /** The code with its imports, where there is some. */
  code?: string | undefined;
}

export function insteadOf(
  site: Site,
  lost: Pick<Finding, 'key' | 'rule' | 'subject'>,
  column: Column,
): Instead | undefined {
  const advice = adviceFor(lost, site.target(column));
  return advice && { text: advice.text, code: advice.code && pasteable(advice.code, column) };
}

const LOSSES = new Set(['absent', 'binding-only', 'overload-missing', 'deprecated']);
const known = new WeakMap<Difference, Map<string, Instead>>();

/** By column, the advice for those that lose something by a difference. Pages, routes and the JSON all ask. */
export function adviceOn(site: Site, key: string, difference: Difference): ReadonlyMap<string, Instead> | undefined {
  const { rule, subject, groups } = difference;
  if (!LOSSES.has(rule) || difference.pattern === 'qt3-support') return undefined;
  const kept = known.get(difference);
  if (kept) return kept;
  const losers = groups.flatMap(({ value, columns }) => (value === 'present' || value === 'current' ? [] : columns));
  const tooOld = rule === 'absent' ? predating(site, difference) : [];
  const advice = new Map<string, Instead>();
  for (const column of site.columns) {
    const instead =
      losers.includes(column.id) && !tooOld.includes(column.id) && insteadOf(site, { key, rule, subject }, column);
    if (instead) advice.set(column.id, instead);
  }
  known.set(difference, advice);
  return advice;
}

export function renderInstead({ text, code }: Instead): Content {
  return html`<em>${withCode(text)}.</em> ${code && copyButton(code)}`;
}
