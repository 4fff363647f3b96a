import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, UserError } from '../../src/schema/errors.ts';

const LARGEST_OUTPUT = 1 << 28;

/** No display, no session, and nothing of the user's: the same results on any machine. */
export function probeEnvironment(folder: string): NodeJS.ProcessEnv {
  return {
    PATH: process.env.PATH,
    HOME: folder,
    TMPDIR: folder,
    XDG_RUNTIME_DIR: folder,
    QT_QPA_PLATFORM: 'offscreen',
    QT_HASH_SEED: '0',
    PYTHONHASHSEED: '0',
    LC_ALL: 'C.UTF-8',
    TZ: 'UTC',
  };
}

export async function withScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'qt-rosetta-probe-'));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Runs a program in an empty folder that is also its home, and returns what it printed. */
export function runInScratch(program: string, args: string[], input = ''): Promise<string> {
  return withScratchFolder(async (cwd) => {
    const running = promisify(execFile)(program, args, { cwd, env: probeEnvironment(cwd), maxBuffer: LARGEST_OUTPUT });
    // A program that fails early closes its input; its own message says more than the broken pipe.
    running.child.stdin?.on('error', () => undefined).end(input);
    try {
      return (await running).stdout;
    } catch (error) {
      throw new UserError(`${program} failed. \`npm run probe -- setup\` installs the runtimes.\n${messageOf(error)}`);
    }
  });
}
