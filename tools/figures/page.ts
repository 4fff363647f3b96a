import { groupBy } from '../../src/util/collections.ts';
import type { FigureRow } from './record.ts';
import type { Topic } from './topics.ts';

const HEAD = `# Accuracy

<!-- Written by \`npm run figures\` from tools/figures/topics. Edit those files, not this one. -->

Each accuracy figure stands here, with its method and its caveat. All were measured on x86-64 Debian 12, offscreen.
\`npm run figures -- <topic…>\` measures a topic again and rewrites this page; \`--all\` measures every topic.
Speed and memory are in [performance](maintaining/performance.md).`;

function cell(value: string | number): string {
  return typeof value === 'number' ? value.toLocaleString('en-US') : value.replaceAll('|', '\\|');
}

function table(rows: readonly [FigureRow, ...FigureRow[]]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const alignments = Object.values(rows[0]).map((value) => (typeof value === 'number' ? '--:' : '---'));
  const body = rows.map((row) => line(Object.values(row).map(cell)));
  return [line(Object.keys(rows[0])), line(alignments), ...body].join('\n');
}

function section({ id, title, method, caveat, rows }: Topic): string {
  const tables = [...groupBy(rows, (row) => Object.keys(row).join()).values()].map(table);
  const figures = tables.length > 0 ? tables : ['Not measured yet.'];
  return [`## ${title}`, `${method.trim()} (Topic \`${id}\`.)`, ...figures, `Caveat: ${caveat.trim()}`].join('\n\n');
}

export function accuracyPage(topics: readonly Topic[]): string {
  return `${[HEAD, ...topics.map(section)].join('\n\n')}\n`;
}
