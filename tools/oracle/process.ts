import { spawnSync } from 'node:child_process';
import { UserError } from '../../src/schema/errors.ts';

/** Qt 5 names months in the system's language, and warns of each colour that is out of range. */
export const DRIVER_ENVIRONMENT = { ...process.env, LC_ALL: 'C', QT_LOGGING_RULES: 'default.warning=false' };

interface RunOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** What the user can do about a failure. */
  hint: string;
}

export function runProgram(program: string, args: readonly string[], { input, env, hint }: RunOptions): string {
  const { status, signal, error, stdout, stderr } = spawnSync(program, args, {
    input,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  if (status === 0) return stdout;
  throw new UserError(`${program} failed. ${hint}\n${(stderr || signal || error?.message || '').slice(0, 4000)}`);
}
