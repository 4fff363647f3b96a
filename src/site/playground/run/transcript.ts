import { formatValue, MissingMemberError, NotCoveredError } from '../../../reference/index.ts';
import type { Result, Shape } from '../outcome.ts';
import type { Recorder } from './instrument.ts';
import { MAX_SHAPES, shapesIn, swatchesIn } from './shapes.ts';

const MAX_TEXT_LENGTH = 2000;

/** Collects what each statement gives, prints or throws in one version. */
export class Transcript implements Recorder {
  /** By statement. One that has nothing to say has an empty text; one that was never reached has no entry. */
  readonly results: Result[] = [];
  #current: Result = { text: '', shapes: [] };
  #operands: Shape[] = [];

  enter(statement: number): void {
    this.#current = { text: '', shapes: [] };
    this.#operands = [];
    this.results[statement] = this.#current;
  }

  /** An expression that fails declares nothing, so the statements after it can still run. */
  show(compute: () => unknown, receiver?: () => unknown): void {
    try {
      const value = compute();
      const changed = value === undefined ? receiver?.() : undefined;
      if (changed !== undefined) this.#add(`now ${formatValue(changed)}`, changed);
      else if (value !== undefined || this.#current.text === '') this.#add(formatValue(value), value);
      if (this.#current.shapes.length === 0) this.#current.shapes = this.#operands;
    } catch (error) {
      this.fail(error);
    }
  }

  /** Notes a value that the code makes, to be drawn if the statement's result is no shape. */
  made(value: unknown): void {
    if (this.#operands.length < MAX_SHAPES) this.#operands.push(...shapesIn(value));
  }

  log(values: unknown[]): void {
    this.#add(values.map((value) => (typeof value === 'string' ? value : formatValue(value))).join(' '), values);
  }

  warn(reason: string): void {
    this.#current.warning ??= `Undefined in C++: ${reason}.`;
  }

  fail(error: unknown): void {
    this.#current.failed = true;
    const text =
      error instanceof MissingMemberError || error instanceof NotCoveredError ? error.message : formatValue(error);
    this.#current.text += `${this.#current.text && '\n'}${shortened(text)}`;
  }

  #add(text: string, value: unknown): void {
    const result = this.#current;
    result.text = shortened(result.text ? `${result.text}\n${text}` : text);
    if (result.shapes.length < MAX_SHAPES) result.shapes.push(...shapesIn(value));
    const swatches = [...(result.swatches ?? []), ...swatchesIn(value)].slice(0, MAX_SHAPES);
    if (swatches.length > 0) result.swatches = swatches;
  }
}

function shortened(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}
