import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readSourceList } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { SOURCES } from '../../tools/sources/catalogue.ts';
import { CLI, type Cost, costOf, type Figure, inScratch, median } from './figure.ts';

const MODULES = ['qtcore', 'qtgui', 'qtwidgets'];
const CLASS_PAGE = /<h1 class="title">[\w:]+ (?:Class|Struct|Namespace)\b/;
const ROUNDS = 5;
const YARDSTICKS = {
  cheerio: "import { load } from 'cheerio'; const parse = load;",
  htmlparser2: "import { Parser } from 'htmlparser2'; const parse = (html) => new Parser({}).end(html);",
};

function pagesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => path.endsWith('.html')).sort();
}

function bytesOf(files: string[]): number {
  return files.reduce((sum, file) => sum + statSync(file).size, 0);
}

/** A process that only reads and parses the files that `list` names. */
function yardstick(setup: string, list: string): string[] {
  const loop = "for (const file of JSON.parse(read(process.argv[1]))) parse(read(file, 'utf8'));";
  const script = `import { readFileSync as read } from 'node:fs'; ${setup} ${loop}`;
  return ['env', '-C', packagePath('.'), process.execPath, '--input-type=module', '-e', script, list];
}

/** Debian's `qt5-doc-html` is a list of packages, one for each of Qt's repositories. */
function fetchAllDocs(): string {
  const folder = packagePath('.cache/bench/qt5-doc-html');
  const docs = join(folder, 'usr/share/qt5/doc');
  if (existsSync(join(folder, 'done'))) return docs;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const depends = execFileSync('apt-cache', ['depends', 'qt5-doc-html'], { encoding: 'utf8' });
  execFileSync('apt-get', ['download', ...(depends.match(/(?<=Depends: )\S+/g) ?? [])], {
    cwd: folder,
    stdio: 'ignore',
  });
  for (const deb of readdirSync(folder)) execFileSync('dpkg-deb', ['--extract', deb, '.'], { cwd: folder });
  writeFileSync(join(folder, 'done'), '');
  return docs;
}

/** Copies until there are that many bytes. Later copies get other class names, or merging would make them one. */
function repeat(docs: string, target: string, bytes: number): void {
  const pages = pagesIn(docs);
  let written = 0;
  for (let copy = 0; written < bytes; copy++) {
    for (const page of pages) {
      if (written >= bytes) return;
      const html = readFileSync(join(docs, page), 'utf8');
      const file = join(target, String(copy), page);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, copy === 0 ? html : html.replace(/\bQ(?=[A-Z][a-z])/g, `Q${'X'.repeat(copy)}`));
      written += Buffer.byteLength(html);
    }
  }
}

/** In turns, so that a slow spell of the machine falls on all alike. */
async function costsOf(commands: string[][]): Promise<Cost[]> {
  const runs: Cost[][] = commands.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, command] of commands.entries()) runs[index]!.push(await costOf(command, 1));
  }
  return runs.map((costs) => {
    const of = (field: keyof Cost): number => median(costs.map((cost) => cost[field]));
    return { wallSeconds: of('wallSeconds'), cpuSeconds: of('cpuSeconds'), peakMegabytes: of('peakMegabytes') };
  });
}

function ratio(name: string, ours: number, theirs: number, bound: Partial<Figure> = {}, note = ''): Figure {
  const detail = `${ours.toFixed(2)} s against ${theirs.toFixed(2)} s${note}`;
  return { name, value: ours / theirs, unit: 'times', detail, ...bound };
}

export async function measure(): Promise<Figure[]> {
  const { inputs } = await SOURCES.qt5[0].fetch(packagePath('.cache/sources/qt5'), readSourceList().qt5?.version);
  const folders = MODULES.map((module) => join(inputs[0]!, module));
  const pages = folders.flatMap((folder) => pagesIn(folder).map((page) => join(folder, page)));
  const classPages = pages.filter((file) => CLASS_PAGE.test(readFileSync(file, 'utf8')));
  return inScratch(async (scratch) => {
    const [large, out] = [join(scratch, 'large'), join(scratch, 'out.jsonl.gz')];
    const listOf = (name: string, files: string[]): string => {
      writeFileSync(join(scratch, name), JSON.stringify(files));
      return join(scratch, name);
    };
    const [ours, cheerio, bare] = (await costsOf([
      [...CLI, 'scrape', ...folders, '--out', out],
      yardstick(YARDSTICKS.cheerio, listOf('classes.json', classPages)),
      yardstick(YARDSTICKS.htmlparser2, listOf('pages.json', pages)),
    ])) as [Cost, Cost, Cost];
    repeat(fetchAllDocs(), large, 10 * bytesOf(pages));
    const tenfold = await costOf([...CLI, 'scrape', large, '--out', out], 1);
    const sizes = `; ${pages.length} pages scraped, their ${classPages.length} class pages parsed`;
    const megabytes = `; ${Math.round(bytesOf(pages) / 2 ** 20) * 10} MB of HTML`;
    return [
      ratio(
        'Scraping Qt 5.15 Core, Gui and Widgets: CPU against cheerio.load',
        ours.cpuSeconds,
        cheerio.cpuSeconds,
        { atMost: 1 },
        sizes,
      ),
      ratio('The same against a bare htmlparser2 pass over all its pages', ours.cpuSeconds, bare.cpuSeconds, {
        atMost: 3,
      }),
      {
        ...ratio('Cores that it uses (CPU time over wall time)', ours.cpuSeconds, ours.wallSeconds, { atLeast: 1.5 }),
        unit: 'cores',
      },
      ratio(
        'Scraping ten times the input: wall time',
        tenfold.wallSeconds,
        ours.wallSeconds,
        { atMost: 12 },
        megabytes,
      ),
      { name: 'Scraping ten times the input: memory', value: tenfold.peakMegabytes, unit: 'MB', atMost: 1000 },
    ];
  });
}
