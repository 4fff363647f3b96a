import { Command, Option } from 'commander';
import { BINDINGS } from '../../src/bindings/index.ts';
import { isFor, REPLACEMENTS } from '../../src/code/replacements/table.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import { UserError } from '../../src/schema/errors.ts';
import { writeFileAtomic } from '../../src/store/atomic.ts';
import { packagePath } from '../../src/store/package.ts';
import { groupBy } from '../../src/util/collections.ts';
import { percent, recordFigure } from '../figures/record.ts';
import { runTool } from '../probe/runtimes.ts';
import { type Loss, lossesOn, ROUTES } from './coverage.ts';
import { drawReplacements } from './draw.ts';
import { type Hint, hintsInDocs, hintsInHeaders } from './hints.ts';
import { describeOutcome, PROVEN_COLUMNS, type ProvenColumn, prove, unprovenClaims } from './prove.ts';
import { type Outcome, trialsFor } from './trials.ts';

const HEADINGS: Record<Outcome['verdict'], string> = {
  same: 'Ran, same as the old code',
  ran: 'Ran',
  compiled: 'Compiled',
  named: 'Only the name was found',
  untried: 'Not tried',
  refuted: 'Refuted',
};

async function proveAll({ columns, verbose }: { columns: ProvenColumn[]; verbose?: true }): Promise<void> {
  const model = openBundledModel();
  const outcomes: Outcome[] = [];
  for (const column of columns) {
    const seen = await prove(column, trialsFor(column, model), model.entry);
    for (const each of seen) if (verbose || each.verdict === 'refuted') console.error(describeOutcome(each));
    const counts = Object.entries(HEADINGS).map(([id, heading]) => [
      heading,
      seen.filter(({ verdict }) => verdict === id).length,
    ]);
    recordFigure({ Column: column, Replacements: seen.length, ...Object.fromEntries(counts) });
    outcomes.push(...seen);
  }
  const unproven = columns.length === PROVEN_COLUMNS.length ? unprovenClaims(outcomes) : [];
  for (const { old } of unproven)
    console.error(`${old.join(', ')}: marked exact, but never compared with the old code`);
  if (unproven.length > 0 || outcomes.some(({ verdict }) => verdict === 'refuted')) process.exitCode = 1;
}

async function draw(docs: string[]): Promise<void> {
  const hints: Hint[] = [];
  for (const input of docs) hints.push(...(await hintsInDocs(input)));
  for (const column of ['qt6', 'qt5'] as const) {
    hints.push(
      ...hintsInHeaders((await runTool('pkg-config', ['--variable=includedir', `Qt${column.at(-1)}Core`])).trim()),
    );
  }
  const drawn = drawReplacements(hints, openBundledModel().entry);
  const written = new Set(REPLACEMENTS.flatMap((each) => (each.source || !isFor(each, BINDINGS.qt6) ? [] : each.old)));
  const kept = drawn.filter(({ old }) => !old.some((key) => written.has(key)));
  const lines = kept.map((each) => `  ${JSON.stringify(each)}`);
  writeFileAtomic(packagePath('content/replacements/drawn.json'), `[\n${lines.join(',\n')}\n]\n`);
  console.error(`The sources name ${drawn.length} successors; ${kept.length} of them have no written entry.`);
}

async function coverage({ verbose }: { verbose?: true }): Promise<void> {
  for (const [from, to] of ROUTES) {
    for (const [isMain, losses] of groupBy(await lossesOn(from, to), (each) => each.isInMainModule)) {
      const having = (wanted: Loss['answer']): Loss[] => losses.filter(({ answer }) => answer === wanted);
      for (const { finding } of verbose ? having('none') : [])
        console.error(`${to} ${finding.module} ${finding.key}${finding.subject ?? ''}`);
      recordFigure({
        Route: `${from} to ${to}`,
        Modules: isMain ? 'Core, Gui, Widgets' : 'The others',
        'Absent or deprecated': losses.length,
        Code: having('code').length,
        'Advice in words': having('words').length,
        Reason: having('reason').length,
        Answered: percent(losses.length - having('none').length, losses.length),
      });
    }
  }
}

const command = new Command('npm run replacements --').description('Keeps content/replacements.');
command
  .command('prove')
  .description('Run or compile every replacement. `npm run probe -- setup` installs what it needs.')
  .addOption(new Option('--columns <column...>').choices(PROVEN_COLUMNS).default(PROVEN_COLUMNS, 'all'))
  .option('--verbose', 'list every replacement, and not only those that are refuted')
  .action(proveAll);
command
  .command('draw')
  .argument('<docs...>', 'doc sets of Qt 6 and Qt 5, as folders or archives, the newest first')
  .description("Write drawn.json from the successors that Qt's docs and headers name.")
  .action(draw);
command
  .command('coverage')
  .description('Count how much of what is absent or deprecated has an answer.')
  .option('--verbose', 'list what has none')
  .action(coverage);

try {
  await command.parseAsync();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
