// Runs the findings on every minor release of PyQt6, to see when each change arrived.
import type { Evaluation } from '../probe/python/run.ts';
import { installRelease, RELEASE_WHEELS } from '../releases/wheels.ts';
import { runOffline } from './run.ts';

/** By snippet, the result in each release. */
export type ReleaseResults = Record<string, Record<string, string>>;

export async function runOnReleases(snippets: readonly string[]): Promise<ReleaseResults> {
  const found: ReleaseResults = Object.fromEntries(snippets.map((snippet) => [snippet, {}]));
  for (const wheels of RELEASE_WHEELS.pyqt6) {
    const release = { python: wheels.python, folder: await installRelease(wheels) };
    const { results } = await runOffline<Evaluation>('pyqt6', 'evaluate.py', { snippets, batchSize: 100 }, release);
    for (const [index, snippet] of snippets.entries())
      Object.assign(found[snippet] ?? {}, { [wheels.release]: results[index] });
  }
  return found;
}
