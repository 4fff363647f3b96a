import { runInNewContext } from 'node:vm';
import { formatValue, forQt, VALUE_CLASSES } from '../../../src/reference/index.ts';
import { isFailure } from '../results.ts';
import type { Program } from './program.ts';
import { renderReference, snippetText } from './render.ts';

/** What the reference implementation of a Qt version gives, shown as the runners show it. */
export function referenceResult(playground: string, qtVersion: string): string {
  // Before Qt 6 there is one profile for each major version.
  const qt = forQt(qtVersion.replace(/^4\..*/, '4.8').replace(/^5\..*/, '5.15'));
  try {
    return formatValue(runInNewContext(playground, { ...qt }));
  } catch (error) {
    return `raises ${(error as Error).name}`;
  }
}

/** The case as JavaScript, if the reference implementation has all that it uses. */
export function playgroundOf(program: Program): string | undefined {
  // JavaScript would share the object that C++ copies.
  const script = snippetText(renderReference(program), '\n').replace(/^(const \w+ = [a-z]\w*);$/gm, '$1.clone();');
  const isAboutValues = VALUE_CLASSES.some((name) => script.includes(name)) || script.includes('qRound');
  return isAboutValues && !isFailure(referenceResult(script, '6.4')) ? script : undefined;
}
