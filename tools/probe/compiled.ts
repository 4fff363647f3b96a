import { execFile, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { messageOf, UserError } from '../../src/schema/errors.ts';
import type { Run, Snippet } from './cases/runner.ts';
import { probeEnvironment, withScratchFolder } from './scratch.ts';

export interface Command {
  program: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
}

/**
 * Builds all snippets into one driver. Given the index of the first snippet to run, the driver prints
 * `# <version> <Qt version>` and then `= <result>` for each snippet, a line at a time.
 */
export interface Toolchain {
  /** Writes the driver with snippet n on line n + 1 of one file, and gives the command that compiles it. */
  prepare(snippets: Snippet[], folder: string): Promise<Command>;
  /** Finds an error in that file in the compiler's output, with the line as its first group. */
  errorLine: RegExp;
  /** Stands in for a snippet that the compiler rejects. */
  placeholder: Snippet;
  driver(folder: string): Command;
}

/** Long enough for a JVM to start on a busy machine. */
const PATIENCE_MS = 60_000;

/** What the compiler said, if it failed. */
async function complaintsOf({ program, args, env }: Command, cwd: string): Promise<string | undefined> {
  try {
    await promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 28 });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Compiles until nothing is rejected: a compiler finds some errors only once those of an earlier pass are gone. */
async function compileAll(snippets: Snippet[], toolchain: Toolchain, folder: string): Promise<Set<number>> {
  const rejected = new Set<number>();
  for (;;) {
    const kept = snippets.map((snippet, index) => (rejected.has(index) ? toolchain.placeholder : snippet));
    const compiler = await toolchain.prepare(kept, folder);
    const complaints = await complaintsOf(compiler, folder);
    if (complaints === undefined) return rejected;
    const blamed = [...complaints.matchAll(toolchain.errorLine)]
      .map((match) => Number(match[1]) - 1)
      .filter((index) => index < snippets.length && !rejected.has(index));
    if (blamed.length === 0) {
      throw new UserError(
        `${compiler.program} failed. \`npm run probe -- setup\` installs the runtimes.\n${complaints}`,
      );
    }
    for (const index of blamed) rejected.add(index);
  }
}

/** One life of the driver, which ends at the last snippet or at one that crashes or hangs. */
async function runFrom(
  first: number,
  driver: Command,
  cwd: string,
  patience: number,
): Promise<Run & { hung: boolean }> {
  const env = { ...probeEnvironment(cwd), ...driver.env };
  const child = spawn(driver.program, [...driver.args, String(first)], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors = (errors + chunk).slice(-2000);
  });
  child.on('error', (error) => {
    errors = error.message;
  });
  const closed = new Promise((resolve) => child.on('close', resolve));
  const watchdog = setTimeout(() => child.kill('SIGKILL'), patience);
  const results: string[] = [];
  let versions: string[] = [];
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.startsWith('= ')) results.push(line.slice(2));
    // A JVM's crash report has lines that start alike.
    else if (line.startsWith('# ') && versions.length === 0) versions = line.slice(2).split(' ');
    else continue;
    watchdog.refresh();
  }
  await closed;
  clearTimeout(watchdog);
  const [version = '', qtVersion = ''] = versions;
  if (!/^\d/.test(version)) throw new UserError(`${driver.program} did not start.\n${errors}`);
  return { version, qtVersion, results, hung: child.killed };
}

/** Runs snippets in a compiled language. One that is rejected, crashes or hangs has that as its result. */
export function runCompiled(snippets: Snippet[], toolchain: Toolchain, patience = PATIENCE_MS): Promise<Run> {
  return withScratchFolder(async (folder) => {
    const rejected = await compileAll(snippets, toolchain, folder);
    const results: string[] = [];
    for (;;) {
      const { hung, ...run } = await runFrom(results.length, toolchain.driver(folder), folder, patience);
      results.push(...run.results);
      if (results.length < snippets.length) results.push(hung ? 'hangs' : 'crashes');
      if (results.length < snippets.length) continue;
      return { ...run, results: results.map((result, index) => (rejected.has(index) ? 'does not compile' : result)) };
    }
  });
}
