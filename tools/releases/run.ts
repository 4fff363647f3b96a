import { UserError } from '../../src/schema/errors.ts';
import { packagePath } from '../../src/store/package.ts';
import { runInScratch } from '../probe/scratch.ts';
import type { Lister, Listing } from './names.ts';
import { installRelease, type ReleaseWheels } from './wheels.ts';

/** Runs a script with the release first on Python's path, and with JSON in and out. */
export async function runOnRelease<Answer>(wheels: ReleaseWheels, script: string, request: unknown): Promise<Answer> {
  const path = `PYTHONPATH=${await installRelease(wheels)}`;
  const args = [path, wheels.python, '-B', '-s', packagePath(script), wheels.package];
  return JSON.parse(await runInScratch('env', args, JSON.stringify(request))) as Answer;
}

export function listerOf(wheels: ReleaseWheels): Lister {
  return {
    list: async () => {
      const listing = await runOnRelease<Listing>(wheels, 'tools/releases/names.py', {});
      const [failure] = Object.entries(listing.failed);
      if (failure && !wheels.hasStaleAddOns)
        throw new UserError(
          `${wheels.package} ${wheels.version} cannot load ${failure.join(': ')}. Install that library.`,
        );
      return listing;
    },
    ask: (ask) => runOnRelease(wheels, 'tools/releases/names.py', { ask }),
  };
}
