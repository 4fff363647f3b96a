import type { Changes } from './changes.ts';
import type { OwnScope } from './source/outline.ts';
import type { Type } from './types.ts';
import type { Value } from './value.ts';

export interface Variable {
  /** In the target language. */
  name: string;
  type: Type;
  frame: Frame;
  /** For a reference: what it is another name of. */
  alias?: Value | undefined;
  /** For an iterator: what `it.key()` and `it.value()` give. */
  entry?: { key?: Value | undefined; value: Value } | undefined;
  isNatural?: boolean | undefined;
  nativeType?: string | undefined;
  /** Each round of a loop has its own, and so must a lambda that copies it. */
  isInLoop: boolean;
}

/** What `break` and `continue` would leave. */
export interface Enclosing {
  kind: 'loop' | 'switch';
  /** The third part of a `for` that became a `while`. */
  beforeContinue?: () => string[];
}

/** A function, a lambda, or the statements outside any. */
export interface Frame {
  kind: 'file' | 'function' | 'lambda';
  /** The class whose members are in scope, or the file. */
  scope: OwnScope;
  hasThis: boolean;
  /** A class's body and a constructor's call of its base run before there is an object to ask. */
  stage?: 'class-body' | 'before-base' | undefined;
  outer?: Frame | undefined;
  result: Type;
  changes: Changes;
  /** The parameters that it hands back in its result. */
  outs: Variable[];
  /** Variables of other frames that it reads, and those that it assigns to. */
  captured: Set<Variable>;
  rebound: Set<Variable>;
  enclosing: Enclosing[];
  /** The blocks that are open, the innermost last. */
  blocks: Map<string, Variable>[];
}

export function newFrame(
  particulars: Pick<Frame, 'kind' | 'scope' | 'hasThis' | 'result' | 'changes'> & Partial<Frame>,
): Frame {
  return { outs: [], captured: new Set(), rebound: new Set(), enclosing: [], blocks: [new Map()], ...particulars };
}

export function variableNamed(frame: Frame | undefined, name: string): Variable | undefined {
  return frame && (frame.blocks.findLast((block) => block.has(name))?.get(name) ?? variableNamed(frame.outer, name));
}

/** Whether a variable that is in scope has this name in the target. */
export function isTaken(frame: Frame | undefined, name: string): boolean {
  const isIn = (block: Map<string, Variable>): boolean => [...block.values()].some((each) => each.name === name);
  return frame !== undefined && (frame.blocks.some(isIn) || (frame.kind === 'lambda' && isTaken(frame.outer, name)));
}
