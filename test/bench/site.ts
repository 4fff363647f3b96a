import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareWorkspace } from '../../src/site/build/workspace.ts';
import { packagePath } from '../../src/store/package.ts';
import { CLI, type Cost, costOf, type Figure, inScratch } from './figure.ts';

/** Astro with the site's own settings, and one route that gives `count` pages with nothing on them. */
function costOfEmptyPages(workspace: string, count: number): Promise<Cost> {
  prepareWorkspace(workspace);
  const pages = join(workspace, 'src/site/pages');
  rmSync(pages, { recursive: true });
  mkdirSync(pages);
  const paths = `Array.from({ length: ${count} }, (_, index) => ({ params: { page: String(index) } }))`;
  writeFileSync(
    join(pages, '[page].astro'),
    `---\nexport const getStaticPaths = () => ${paths};\n---\n<html></html>\n`,
  );
  const astro = [process.execPath, packagePath('node_modules/astro/astro.js'), 'build', '--silent'];
  return costOf(['env', '-C', workspace, 'ASTRO_TELEMETRY_DISABLED=1', ...astro], 1);
}

/** The build is several processes at once, so their memory is sampled and summed. */
async function costOfBuild(out: string): Promise<Pick<Cost, 'wallSeconds' | 'peakMegabytes'>> {
  const [program, ...args] = CLI;
  const start = performance.now();
  const build = spawn(program!, [...args, 'build', '--out', out], { stdio: 'ignore', detached: true });
  let peakMegabytes = 0;
  const sampler = setInterval(() => {
    const { stdout } = spawnSync('ps', ['-o', 'rss=', '--sid', String(build.pid)], { encoding: 'utf8' });
    peakMegabytes = Math.max(peakMegabytes, stdout.split('\n').reduce((sum, line) => sum + Number(line), 0) / 1024);
  }, 250);
  const [code] = await once(build, 'exit');
  clearInterval(sampler);
  if (code !== 0) throw new Error(`qt-rosetta build gave exit ${code}`);
  return { wallSeconds: (performance.now() - start) / 1000, peakMegabytes };
}

export function measure(): Promise<Figure[]> {
  return inScratch(async (folder) => {
    const out = join(folder, 'site');
    const full = await costOfBuild(out);
    const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const pages = files.filter(({ name }) => name.endsWith('.html')).length;
    const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
    const empty = await costOfEmptyPages(join(folder, 'empty'), pages);
    return [
      { name: 'The full site, size', value: bytes / 1e6, unit: 'MB', atMost: 500, detail: `${files.length} files` },
      { name: 'The full site', value: full.wallSeconds, unit: 's', detail: `${pages} pages` },
      {
        name: 'The full site, memory',
        value: full.peakMegabytes,
        unit: 'MB',
        atMost: 2500,
        detail: 'all its processes, sampled four times a second',
      },
      {
        name: 'The full site against as many empty Astro pages',
        value: full.wallSeconds / empty.wallSeconds,
        unit: 'times',
        atMost: 5,
        detail: `${full.wallSeconds.toFixed(1)} s against ${empty.wallSeconds.toFixed(1)} s`,
      },
    ];
  });
}
