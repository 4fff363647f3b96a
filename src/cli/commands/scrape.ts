import { type Command, Option } from 'commander';
import { COLUMN_IDS, type ColumnId } from '../../schema/columns.ts';
import { optimiseLess } from '../optimise-less.ts';

interface ScrapeFlags {
  out: string;
  binding?: ColumnId;
  bindingVersion?: string;
  module?: string[];
  prose?: boolean;
  cache?: string;
  verbose?: boolean;
}

const EXAMPLES = `
An input that mixes bindings gives a snapshot for each: --out api.jsonl writes api.qt6.jsonl,
api.pyside6.jsonl and so on. If --out is a folder, each goes in it as <binding>.jsonl.gz.

Examples:
  qt-rosetta scrape /usr/share/qt5/doc --out qt5.jsonl.gz
  qt-rosetta scrape PySide6_Essentials-*.whl --module QtCore QtGui --out pyside6.jsonl.gz
  qt-rosetta scrape "QSizeF Class.txt" --binding qt5 --binding-version 5.15 --out qsizef.jsonl
  qt-rosetta scrape http://localhost:8000/qtsvg/ --prose --out qtsvg.jsonl`;

export function registerScrape(program: Command): void {
  program
    .command('scrape')
    .description('Read API docs or Python stubs into a snapshot')
    .argument(
      '<input...>',
      'files, folders, archives (.qch, .deb, .tar.gz, .tar.xz, .zip, .whl, .jar) or the URL of a doc set',
    )
    .requiredOption('-o, --out <file>', 'the snapshot to write: .jsonl, or .jsonl.gz to compress it')
    .addOption(
      new Option('--binding <column>', 'the binding, where the pages do not tell or mix several').choices(COLUMN_IDS),
    )
    .option('--binding-version <version>', 'its version, where the pages do not tell')
    .option('--module <name...>', 'keep only these modules, such as QtCore')
    .option('--prose', 'keep the upstream descriptions too, with their attribution')
    .option('--cache <dir>', 'where crawled pages are kept (default: qt-rosetta in your cache folder)')
    .option('--verbose', 'list every declaration that was not understood')
    .addHelpText('after', EXAMPLES)
    .action(runScrape);
}

async function runScrape(inputs: string[], flags: ScrapeFlags): Promise<void> {
  await optimiseLess();
  const [{ scrape }, { summaryLines }, { checkOutput, writeSnapshots }, { terminalReporter }] = await Promise.all([
    import('../../../scraper/scrape.ts'),
    import('../../../scraper/summary.ts'),
    import('../../../scraper/output.ts'),
    import('../../../scraper/terminal.ts'),
  ]);
  checkOutput(flags.out, inputs);
  const { clear, ...reporter } = terminalReporter();
  const { binding, bindingVersion: version, module: modules, prose, cache } = flags;
  const result = await scrape(inputs, { binding, version, modules, prose, cache, ...reporter }).finally(clear);
  const files = writeSnapshots(flags.out, result.snapshots);
  for (const line of summaryLines(result, flags.verbose)) console.error(line);
  for (const file of files) console.error(`Wrote ${file}`);
}
