import { runInNewContext } from 'node:vm';
import type { EntryOf } from '../../../src/code/index.ts';
import { infixWriter } from '../../../src/code/languages/infix.ts';
import {
  formatValue,
  forQt,
  OPERATOR_METHODS,
  UNARY_OPERATOR_METHODS,
  VALUE_CLASSES,
} from '../../../src/reference/index.ts';
import { isFailure } from '../../../src/schema/results.ts';
import { snippetText, writeCase } from './snippet.ts';

/** JavaScript over the reference implementation, which has the names of C++. */
const referenceWriter = infixWriter({
  declaration: 'const ',
  construction: 'new ',
  scope: '.',
  brackets: ['[', ']'],
  operatorMethod: ({ symbol, args }) =>
    (args.length > 0 ? OPERATOR_METHODS : UNARY_OPERATOR_METHODS).get(`operator${symbol}`),
});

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
export function playgroundOf(code: string, entryOf: EntryOf): string | undefined {
  const snippet = writeCase(code, entryOf, 'qt6', referenceWriter) ?? writeCase(code, entryOf, 'qt5', referenceWriter);
  if (!snippet) return undefined;
  // JavaScript would share the object that C++ copies.
  const script = snippetText(snippet, '\n').replace(/^(const \w+ = [a-z]\w*);$/gm, '$1.clone();');
  const isAboutValues = VALUE_CLASSES.some((name) => script.includes(name)) || script.includes('qRound');
  return isAboutValues && !isFailure(referenceResult(script, '6.4')) ? script : undefined;
}
