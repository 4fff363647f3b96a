import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parse, parseDocument } from 'yaml';
import { z } from 'zod';
import { UserError } from '../../src/schema/errors.ts';
import { writeFileAtomic } from '../../src/store/atomic.ts';
import { packagePath } from '../../src/store/package.ts';
import { type FigureRow, ROWS_VARIABLE } from './record.ts';

const topicSchema = z.object({
  title: z.string().min(1),
  /** A shell command that calls `recordFigure` for each row. */
  command: z.string().min(1),
  method: z.string().min(1),
  caveat: z.string().min(1),
  rows: z.array(z.record(z.string(), z.union([z.string(), z.number()]))).default([]),
});

export type Topic = z.infer<typeof topicSchema> & { id: string; file: string };

export function readTopics(folder: string = packagePath('tools/figures/topics')): Topic[] {
  return readdirSync(folder)
    .sort()
    .map((name) => {
      const file = join(folder, name);
      const topic = topicSchema.safeParse(parse(readFileSync(file, 'utf8')));
      if (topic.success) return { ...topic.data, id: basename(name, '.yaml'), file };
      const [issue] = topic.error.issues;
      throw new UserError(`${file}: ${issue?.path.join('.')}: ${issue?.message}`);
    });
}

function run({ id, command }: Topic): FigureRow[] {
  const scratch = mkdtempSync(join(tmpdir(), 'qt-rosetta-figures-'));
  const file = join(scratch, 'rows.jsonl');
  try {
    writeFileSync(file, '');
    const env = { ...process.env, [ROWS_VARIABLE]: file };
    const { status } = spawnSync(command, { shell: true, cwd: packagePath('.'), env, stdio: 'inherit' });
    if (status !== 0) throw new UserError(`${id}: \`${command}\` failed, so its earlier figures stay.`);
    const lines = readFileSync(file, 'utf8').split('\n').filter(Boolean);
    if (lines.length === 0) throw new UserError(`${id}: \`${command}\` recorded no figure.`);
    return lines.map((line) => JSON.parse(line) as FigureRow);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Runs a topic's command, and replaces the rows in its file. */
export function measure(topic: Topic): void {
  const rows = run(topic);
  const document = parseDocument(readFileSync(topic.file, 'utf8'));
  const list = document.createNode([] as unknown[]);
  for (const row of rows) list.add(document.createNode(row, { flow: true }));
  document.set('rows', list);
  writeFileAtomic(topic.file, document.toString({ lineWidth: 0 }));
}
