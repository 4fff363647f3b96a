import type { Snapshot } from '../src/schema/snapshot.ts';
import { counted } from '../src/util/counted.ts';
import { printable } from '../src/util/printable.ts';
import type { ScrapeResult } from './scrape.ts';

const SHOWN_UNPARSED = 10;
const SHOWN_MODULES = 6;
const DECLARATION_WIDTH = 160;

/** The closing summary, safe to print. */
export function summaryLines({ snapshots, summary }: ScrapeResult, verbose = false): string[] {
  const skipped = Object.entries(summary.skipped);
  const total = skipped.reduce((sum, [, files]) => sum + files, 0);
  const why = skipped.map(([reason, files]) => `${files.toLocaleString('en-US')} ${reason}`).join('; ');
  const shown = verbose ? summary.unparsed : summary.unparsed.slice(0, SHOWN_UNPARSED);
  const hidden = summary.unparsed.length - shown.length;
  return [
    ...(shown.length > 0 ? [`${counted(summary.unparsed.length, 'declaration')} left unparsed:`] : []),
    ...shown.map(({ page, declaration }) => `  ${page}: ${declaration.slice(0, DECLARATION_WIDTH)}`),
    ...(hidden > 0 ? [`  and ${hidden} more; --verbose lists them all`] : []),
    `Read ${counted(summary.pagesRead, 'page')}, skipped ${total > 0 ? `${counted(total, 'file')} (${why})` : 'none'}.`,
    ...snapshots.map(describeSnapshot),
  ].map(printable);
}

function describeSnapshot({ binding, version, classes, unread = [], wholeModules = [] }: Snapshot): string {
  const members = classes.reduce((sum, record) => sum + record.members.length, 0);
  const partial = classes.filter((record) => record.partial !== undefined).length;
  const whole = wholeModules.length > SHOWN_MODULES ? `${wholeModules.length} modules` : wholeModules.join(', ');
  const parts = [
    `${counted(classes.length, 'class', 'classes')}${partial > 0 ? ` (${partial} partial)` : ''}`,
    counted(members, 'member'),
    ...(unread.length > 0 ? [`${counted(unread.length, 'class', 'classes')} named but not read`] : []),
  ];
  const proof = whole ? `Read whole: ${whole}.` : 'No module was read whole, so other classes are unknown.';
  return `${binding} ${version === 'unknown' ? '(version unknown)' : version}: ${parts.join(', ')}. ${proof}`;
}
