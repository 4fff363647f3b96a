import type { Inference } from '../../src/check/infer/inference.ts';
import { isVirtual } from '../../src/check/infer/parameters.ts';
import { isOwnClass, type Reached } from '../../src/check/infer/value.ts';
import { valuesOfName } from '../../src/check/python/scopes.ts';
import type { Script } from '../../src/check/python/script.ts';
import { type Expression, partsOf } from '../../src/check/python/syntax.ts';
import { lastName } from '../../src/util/names.ts';

/** By key, and apart from those by the spellings that only a binding has: `QDialog::exec_`, `uic::loadUi`. */
export interface Counts {
  keys: Map<string, number>;
  spellings: Map<string, number>;
}

const HELPER_MODULE = /^(?:uic|sip|shiboken\d?)$/;
/** Nobody writes what the form and resource compilers write. */
const GENERATED = /^#+ +(?:Form (?:implementation )?generated|Resource object code)/m;
const HEAD_LENGTH = 500;

function reachedBy(inference: Inference, expression: Expression): Reached | undefined {
  if (expression.kind === 'function') {
    const member = inference.overridden(expression);
    return member && isVirtual(inference.source, member) ? member : undefined;
  }
  if (expression.kind === 'call') {
    const callee = inference.of(expression.callee);
    const isConstructor = callee.kind === 'class' && !isOwnClass(callee.of);
    return isConstructor ? inference.attribute({ kind: 'instance', of: callee.of }, '__init__')?.reached : undefined;
  }
  if (expression.kind !== 'name' && expression.kind !== 'attribute') return undefined;
  const [definition] = expression.kind === 'name' ? valuesOfName(expression) : [];
  return inference.of(definition?.kind === 'import' ? definition : expression).reached;
}

function helperIn(inference: Inference, expression: Expression): string | undefined {
  const [definition] = expression.kind === 'name' ? valuesOfName(expression) : [];
  const module = expression.kind === 'attribute' ? inference.of(expression.object) : undefined;
  const [holder = '', name] =
    definition?.kind === 'import'
      ? definition.steps.slice(-2).map((step) => step.name)
      : [module?.kind === 'foreign' ? module.name : '', expression.kind === 'attribute' && expression.name];
  return name && HELPER_MODULE.test(holder) && !HELPER_MODULE.test(name) ? `${holder}::${name}` : undefined;
}

/** A class is used where it is named, and where a member that it declares is used on an object. Imports do not count. */
export function countUses(inference: Inference, scripts: readonly Script[]): Counts {
  const counts: Counts = { keys: new Map(), spellings: new Map() };
  const add = (map: Map<string, number>, key: string): void => void map.set(key, (map.get(key) ?? 0) + 1);
  const visit = (expression: Expression): void => {
    for (const part of partsOf(expression)) visit(part);
    const helper = helperIn(inference, expression);
    if (helper) add(counts.spellings, helper);
    const reached = reachedBy(inference, expression);
    if (!reached) {
      // Through a layer, or a module of the project's.
      const value =
        expression.kind === 'name' || expression.kind === 'attribute' ? inference.of(expression) : undefined;
      if (value?.kind === 'class' && !isOwnClass(value.of)) add(counts.keys, value.of.key);
      return;
    }
    const { entry, row, holder } = reached;
    const { key } = row ?? entry;
    add(counts.keys, key);
    if (row && expression.kind !== 'call' && 'entry' in holder && holder.isInstance) add(counts.keys, entry.key);
    const name = lastName(reached.name.replaceAll('.', '::'));
    if (name !== lastName(key) && !name.startsWith('__')) add(counts.spellings, key.replace(/[^:]*$/, name));
  };
  for (const { sites, text } of scripts)
    if (!GENERATED.test(text.slice(0, HEAD_LENGTH))) for (const { expression } of sites) visit(expression);
  return counts;
}
