import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, fileError } from '../../store/file-errors.ts';
import { DATA_FILE, type SiteInput, writeSiteData } from '../view/data-file.ts';
import { checkOutput, publish } from './output.ts';
import { type AstroOptions, prepareWorkspace, runAstro } from './workspace.ts';

export interface BuildOptions extends AstroOptions {
  out: string;
}

/** Renders the site in a temporary folder, moves it to `out`, and gives the number of pages. */
export async function buildSite(data: SiteInput, { out, ...options }: BuildOptions): Promise<number> {
  checkOutput(out);
  let workspace: string | undefined;
  try {
    // Vite resolves links, and would not know its own root behind one, as on macOS.
    workspace = realpathSync(mkdtempSync(join(tmpdir(), 'qt-rosetta-site-')));
    prepareWorkspace(workspace);
    writeSiteData(join(workspace, DATA_FILE), data);
    const paths = await publish(await runAstro(workspace, options), out);
    return paths.filter((path) => path.endsWith('.html')).length;
  } catch (error) {
    throw codeOf(error) ? fileError('write', workspace ?? tmpdir(), error) : error;
  } finally {
    if (workspace) rmSync(workspace, { recursive: true, force: true, maxRetries: 3 });
  }
}
