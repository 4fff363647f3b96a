import { type Command, InvalidArgumentError } from 'commander';
import type { ColumnId } from '../../schema/columns.ts';
import type { Snapshot } from '../../schema/snapshot.ts';
import { counted } from '../../util/counted.ts';
import { parseColumn } from '../lists.ts';

interface BuildFlags {
  out: string;
  base: string;
  origin?: string;
  binding?: ColumnId;
  bindingVersion?: string;
  prose?: boolean;
  proseFrom?: string[];
  serve?: boolean;
  port?: number;
}

const USUAL_PORT = 4321;

const EXAMPLES = `
The output folder must be new, empty or an earlier build. It is replaced only once the build has
succeeded, and what you added to it (.git, CNAME) is kept.

Examples:
  qt-rosetta build --serve
  qt-rosetta build --out public --base /qt-rosetta/ --origin https://example.org
  qt-rosetta build qt6 pyside6 pyqt6
  qt-rosetta build qt5 ./saved-pages --prose
  qt-rosetta build --prose-from ~/Qt/Docs/Qt-6.9.0`;

function parseBase(text: string): string {
  const segments = text.split('/').filter(Boolean);
  if (segments.some((segment) => !/^[\w~.-]+$/.test(segment) || /^\.+$/.test(segment))) {
    throw new InvalidArgumentError('Give a path such as /docs/qt/, of letters, digits and . _ ~ - alone.');
  }
  return `/${segments.map((segment) => `${segment}/`).join('')}`;
}

function parseOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError('Give a scheme and host such as https://example.org; a path goes in --base.');
  }
  return url.origin;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}

export function registerBuild(program: Command): void {
  program
    .command('build')
    .description('Build the comparison site as static files')
    .argument('[source...]', 'column ids, snapshots, or anything that scrape reads (default: every bundled column)')
    .option('-o, --out <dir>', 'the folder to write', 'site')
    .option('--base <path>', 'the path under which the site will be served', parseBase, '/')
    .option('--origin <url>', 'the scheme and host on which it will be served, for the sitemap', parseOrigin)
    .option('--binding <column>', 'the binding of sources that are docs, where they do not tell', parseColumn)
    .option('--binding-version <version>', 'its version, where they do not tell')
    .option('--prose', 'show the descriptions of sources that are docs, with their attribution')
    .option('--prose-from <docs...>', 'lay the descriptions of these docs over the columns of their bindings')
    .option('--serve', 'then serve it on this machine')
    .option('--port <number>', `the port for --serve (default: ${USUAL_PORT}, or else a free one)`, parsePort)
    .addHelpText('after', EXAMPLES)
    .action(runBuild);
}

async function readSources(sources: string[], { binding, bindingVersion, prose }: BuildFlags): Promise<Snapshot[]> {
  const [{ resolveSource }, { terminalReporter }] = await Promise.all([
    import('../../../scraper/source.ts'),
    import('../../../scraper/terminal.ts'),
  ]);
  const { clear, ...reporter } = terminalReporter();
  const snapshots: Snapshot[] = [];
  for (const source of new Set(sources)) {
    snapshots.push(
      ...(await resolveSource(source, { binding, version: bindingVersion, prose, ...reporter }).finally(clear)),
    );
  }
  return snapshots;
}

async function readProse({ proseFrom = [], binding }: BuildFlags): Promise<Snapshot[]> {
  const [{ resolveTogether }, { terminalReporter }] = await Promise.all([
    import('../../../scraper/source.ts'),
    import('../../../scraper/terminal.ts'),
  ]);
  const { clear, ...reporter } = terminalReporter();
  return resolveTogether(proseFrom, { binding, prose: true, ...reporter }).finally(clear);
}

async function runBuild(sources: string[], flags: BuildFlags): Promise<void> {
  const { out, base, origin, serve, port } = flags;
  const [{ buildSite }, { siteInput }, { checkOutput }, { withProse }] = await Promise.all([
    import('../../site/build/index.ts'),
    import('../../site/build/data.ts'),
    import('../../site/build/output.ts'),
    import('../../site/build/prose.ts'),
  ]);
  checkOutput(out);
  const snapshots = await readSources(sources, flags);
  const docs = await readProse(flags);
  console.error('Comparing the columns');
  const { input: data, counts } = withProse(siteInput(snapshots, sources), docs);
  console.error(`Rendering the pages of ${data.columns.map(({ id }) => id).join(' ')}`);
  const pages = await buildSite(data, { out, base, site: origin ?? `http://127.0.0.1:${port || USUAL_PORT}` });
  for (const [id, count] of counts) console.error(`Laid ${counted(count, 'description')} over ${id}`);
  console.error(`Wrote ${counted(pages, 'page')} to ${out}`);
  if (!serve) return;

  const { serveSite } = await import('../../site/build/serve.ts');
  const { url } = await (port === undefined
    ? serveSite(out, base, USUAL_PORT).catch(() => serveSite(out, base, 0))
    : serveSite(out, base, port));
  console.log(`Serving the site at ${url} (Ctrl+C stops it)`);
}
