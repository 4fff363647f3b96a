import { mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { openPackedModel, packClass, writePackedModel } from '../../model/packed.ts';
import { codeOf, fileError } from '../../store/file-errors.ts';
import { FRAME_PATH, frameFiller } from '../view/frame.ts';
import { Site } from '../view/site.ts';
import type { SiteInput } from './data.ts';
import { checkOutput, publish } from './output.ts';
import { releasedAddresses, releasedFiles } from './released.ts';
import { searchFiles } from './search-files.ts';
import { translatorFiles } from './translator-files.ts';
import { readClasses } from './walk.ts';
import { type AstroOptions, type AstroProcess, prepareWorkspace, startAstro } from './workspace.ts';

export interface BuildOptions extends AstroOptions {
  out: string;
}

function pack({ columns, classes }: SiteInput, workspace: string): string {
  const directory = join(workspace, 'model');
  mkdirSync(directory);
  const packed = Array.from(classes, (entry) => packClass(entry, columns));
  writePackedModel(columns, packed, directory);
  return directory;
}

/** Gives the folder that holds the finished site. */
async function render(input: SiteInput, workspace: string, astro: AstroProcess, base: string): Promise<string> {
  const data = { notes: input.notes, sources: input.sources, base };
  const job = { modelDirectory: input.directory ?? pack(input, workspace), data, folder: join(workspace, 'classes') };
  const model = openPackedModel(job.modelDirectory);
  const site = new Site(model, data);
  const { classes, overview } = await readClasses(site, job, input.fix);
  const folder = await astro.finish({ modelDirectory: job.modelDirectory, data, overview });

  const write = (path: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  const fill = frameFiller(readFileSync(join(folder, FRAME_PATH, 'index.html'), 'utf8'));
  rmSync(join(folder, FRAME_PATH), { recursive: true });
  for (const { path, slots } of classes.flatMap(({ pages }) => pages)) write(`${path}index.html`, fill(slots));
  renameSync(join(job.folder, 'api/class'), join(folder, 'api/class'));
  for (const [path, text] of [...searchFiles(input), ...translatorFiles(model)]) write(path, text);
  const released = input.isBundled ? releasedAddresses() : [];
  for (const [path, text] of releasedFiles(site, folder, released)) write(path, text);
  return folder;
}

/** Renders the site in a temporary folder, moves it to `out`, and gives the number of pages. */
export async function buildSite(input: SiteInput, { out, ...options }: BuildOptions): Promise<number> {
  checkOutput(out);
  let workspace: string | undefined;
  let astro: AstroProcess | undefined;
  try {
    // Vite resolves links, and would not know its own root behind one, as on macOS.
    workspace = realpathSync(mkdtempSync(join(tmpdir(), 'qt-rosetta-site-')));
    prepareWorkspace(workspace);
    // Astro compiles while the classes are rendered.
    astro = startAstro(workspace, options);
    const paths = await publish(await render(input, workspace, astro, options.base), out);
    return paths.filter((path) => path.endsWith('.html')).length;
  } catch (error) {
    throw codeOf(error) ? fileError('write', workspace ?? tmpdir(), error) : error;
  } finally {
    await astro?.stop();
    if (workspace) rmSync(workspace, { recursive: true, force: true, maxRetries: 3 });
  }
}
