import { languageOf } from '../../bindings/languages.ts';
import { fixText } from '../../check/index.ts';
import type { Fixer, Trial } from '../view/porting/checklist.ts';

/** A parameter's annotation tells `check` the receiver's type, as a real program would. */
function programOf({ imports, receiver, code }: Trial): string {
  return [...imports, `def use(${receiver?.join(': ') ?? ''}):`, `    return ${code}`, ''].join('\n');
}

/** Runs `check --fix` on the old code, so that a page promises only what the command does. */
export const tryFix: Fixer = (trial, { from, to }) => {
  if (!languageOf(from).isChecked || !languageOf(to).isChecked) return undefined;
  const program = programOf(trial);
  const fixes = (unsafe: boolean): boolean => {
    const fixed = fixText(program, { from: from.binding, to: to.binding, unsafe });
    return fixed.includes(trial.expected) && !program.includes(trial.expected);
  };
  return fixes(false) ? 'safe' : fixes(true) ? 'unsafe' : undefined;
};
