import { adviceFor } from '../../code/index.ts';
import type { Column } from '../../schema/model.ts';
import type { Finding } from '../../schema/report.ts';
import { type Content, html, withCode } from '../../util/html.ts';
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

export function renderInstead({ text, code }: Instead): Content {
  return html`<em>${withCode(text)}.</em> ${code && copyButton(code)}`;
}
