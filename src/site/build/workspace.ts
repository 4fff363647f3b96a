import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { serialize } from 'node:v8';
import { UserError } from '../../schema/errors.ts';
import { packagePath } from '../../store/package.ts';
import type { Briefing } from '../view/current.ts';

const SITE_FILES = ['package.json', 'astro.config.mjs', 'src', 'content'];
/** Pages read the packed model, and not what it is made from. */
const UNNEEDED = /\.gz$/;

/** Rendering makes many short-lived strings, which a larger young generation collects for less. */
const NODE_FLAGS = ['--max-semi-space-size=64'];

export interface AstroOptions {
  base: string;
  /** The public origin. */
  site: string;
}

/** Finds a dependency as Node would, wherever the package manager put it. */
function folderOf(dependency: string): string {
  const candidates = createRequire(packagePath('package.json')).resolve.paths(`${dependency}/package.json`) ?? [];
  const folder = candidates.map((parent) => join(parent, dependency)).find((path) => existsSync(path));
  if (!folder) throw new UserError(`The package ${dependency} is missing. Install qt-rosetta again.`);
  return realpathSync(folder);
}

/** Astro writes beside its sources and skips those under node_modules, so it works on a copy of them. */
export function prepareWorkspace(workspace: string): void {
  for (const path of SITE_FILES)
    cpSync(packagePath(path), join(workspace, path), { recursive: true, filter: (file) => !UNNEEDED.test(file) });
  const manifest: { dependencies: object } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  for (const dependency of Object.keys(manifest.dependencies)) {
    const link = join(workspace, 'node_modules', dependency);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folderOf(dependency), link, 'junction');
  }
}

export interface AstroProcess {
  /** Lets it render, and gives the folder that holds the result. */
  finish(briefing: Briefing): Promise<string>;
  stop(): Promise<void>;
}

/** Starts to build the workspace in a child process, which compiles the pages and then waits for its briefing. */
export function startAstro(workspace: string, options: AstroOptions): AstroProcess {
  const script = join(workspace, 'src/site/build/astro-process.mjs');
  const child = spawn(process.execPath, [...NODE_FLAGS, script, JSON.stringify(options)], {
    cwd: workspace,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
    // The IPC channel carries nothing: its closing tells the child that we were killed.
    stdio: ['pipe', 'ignore', 'pipe', 'ipc'],
  });
  let errors = '';
  child.stderr?.on('data', (chunk: Buffer) => {
    errors += chunk;
  });
  // A child that fails before it reads has said why.
  child.stdin?.on('error', () => {});
  const failure = new Promise<string | undefined>((resolve) => {
    child.once('error', ({ message }) => resolve(message));
    child.once('close', (code, signal) => resolve(code === 0 ? undefined : errors.trim() || `stopped by ${signal}`));
  });
  return {
    async finish(briefing) {
      child.stdin?.end(serialize(briefing));
      const cause = await failure;
      if (cause) throw new UserError(`The pages could not be rendered: ${cause}`);
      return join(workspace, 'dist');
    },
    async stop() {
      child.kill('SIGKILL');
      await failure;
    },
  };
}
