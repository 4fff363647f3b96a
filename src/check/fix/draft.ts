import type { Target } from '../../code/index.ts';
import { type Expression, partsOf, type Range } from '../python/syntax.ts';
import type { Review } from '../subjects/review.ts';
import type { Use } from '../subjects/uses.ts';
import { contains, type Edit, narrowEdit, overlaps } from './edits.ts';
import { type Fix, fixOf, type Safety } from './fix.ts';
import { type Spelling, spellModule, spellName, spellOther } from './spelling.ts';

const HOLE = /__hole(\d+)__/g;
const PYTHONS_OWN =
  /^(?:None|True|False|and|or|not|if|else|in|is|abs|bool|bytes|divmod|float|int|len|list|max|min|ord|chr|pow|round|sorted|str|sum|tuple|b)$/;

/** Stands in a template for a piece of the user's code. */
export const hole = (index: number): string => `__hole${index}__`;

/** Whether it needs parentheses before a `.` or beside an operator. */
export function isLoose(expression: Expression): boolean {
  if (expression.kind === 'literal') return expression.type === 'int' || expression.type === 'float';
  return !['name', 'attribute', 'call', 'index', 'list', 'dict', 'set'].includes(expression.kind);
}

/** Builds one fix. If a step cannot be done without harm, there is no fix. */
export class Draft {
  private readonly fix = fixOf('safe', {});
  /** The first names of what has been spelled. */
  private readonly heads = new Set<string>();
  private isSpoiled = false;

  constructor(
    private readonly review: Review,
    private readonly use: Use,
  ) {}

  /** For src/code, which then spells Qt's names as this file does. */
  get target(): Target {
    const { column, catalogue, packageName } = this.review.target;
    return {
      column,
      entryOf: (key) => catalogue.entry(key),
      spell: ({ package: from, name }) =>
        from.startsWith(`${packageName}.`)
          ? this.name(from.slice(packageName.length + 1), name)
          : this.other(from, name),
    };
  }

  /** A name at the top of one of Qt's modules, as the file can write it. `path` may go on: `Qt.AlignmentFlag`. */
  name(module: string, path: string): string {
    return path.replace(/^\w+/, (name) => this.spelled(spellName(this.review, this.use, module, name), name));
  }

  /** One of the binding's modules. */
  module(name: string): string {
    return this.spelled(spellModule(this.review, this.use, name), name);
  }

  /** Something from outside the binding's package. Without `from`, a module. */
  other(from: string | undefined, name: string): string {
    return this.spelled(spellOther(this.review, this.use, from, name), name);
  }

  /** Puts text in the place of an identifier, an operator or the like. */
  replace({ start, end }: Range, text: string): this {
    return this.add({ start, end, text });
  }

  /** Takes edits that keep the comments in their ranges by themselves. */
  withEdits(edits: readonly Edit[]): this {
    this.fix.edits.push(...edits);
    return this;
  }

  rename(at: number, old: string, text: string): this {
    return this.replace({ start: at, end: at + old.length }, text);
  }

  /** Puts a template, such as `int(…)` or `….value`, around an expression. */
  wrap(expression: Expression, template: string): this {
    const needsParentheses = template.includes('….') && isLoose(expression);
    const inner = needsParentheses ? this.review.withParentheses(expression) : expression;
    const filled = template.replace('…', needsParentheses && inner === expression ? `(${hole(0)})` : hole(0));
    return this.rewrite(inner, filled, [inner]);
  }

  /**
   * Makes a range read as the template does. Holes that keep their order are not touched, so other fixes can be made
   * in them. `whole` is the expression in the range, whose names outside the holes are no longer used.
   */
  rewrite(range: Range, template: string, holes: readonly Range[] = [], whole?: Expression): this {
    const { text } = this.review.script;
    const used = [...template.matchAll(HOLE)].map(([, index]) => holes[Number(index)] as Range);
    const isInOrder = used.every((each, index) => (used[index - 1]?.end ?? 0) <= each.start);
    const fixed = isInOrder ? used : [];
    const pieces = isInOrder ? template.split(/__hole\d+__/) : [this.fill(template, holes)];
    const rank = this.review.nextRank();
    for (const [index, piece] of pieces.entries()) {
      const gap = { start: fixed[index - 1]?.end ?? range.start, end: fixed[index]?.start ?? range.end };
      // What opens goes before the openings of inner fixes, which were drafted earlier, and after all that closes.
      const order = index === 0 && fixed.length > 0 ? Number.MAX_SAFE_INTEGER - rank : rank;
      const edits = fixed.length === 0 ? [{ ...gap, text: piece }] : narrowEdit(text, gap, piece);
      for (const edit of edits) this.add({ ...edit, rank: order });
    }
    if (whole) this.free(whole, used);
    return this;
  }

  /** Whether each name that some code begins a chain with is a hole, Python's own, or one that this draft spelled. */
  defines(code: string): boolean {
    const names = code.replace(/(['"]).*?\1/g, '').match(/(?<![\w.])[A-Za-z_]\w*\b(?!=[^=])/g) ?? [];
    return names.every((name) => this.heads.has(name) || name.startsWith('__hole') || PYTHONS_OWN.test(name));
  }

  /** A template with the user's code in its holes. */
  fill(template: string, holes: readonly Range[]): string {
    return template.replace(HOLE, (_, index: string) => this.review.textOf(holes[Number(index)] as Range));
  }

  done(safety: Safety = 'safe'): Fix | undefined {
    return this.isSpoiled || this.fix.edits.length === 0 ? undefined : { ...this.fix, safety };
  }

  private add(edit: Edit): this {
    this.isSpoiled ||= this.review.script.comments.some((comment) => overlaps(edit, comment));
    this.fix.edits.push(edit);
    return this;
  }

  /** Notes that the names in an expression are overwritten, but for those in `kept`. */
  free(expression: Expression, kept: readonly Range[] = []): void {
    if (kept.some((range) => contains(range, expression))) return;
    if (expression.kind === 'name') this.fix.frees.push(expression);
    for (const part of partsOf(expression)) this.free(part, kept);
  }

  private spelled(spelling: Spelling | undefined, bare: string): string {
    this.isSpoiled ||= !spelling;
    if (spelling?.adds) this.fix.adds.push(spelling.adds);
    if (spelling?.keeps) this.fix.keeps.push(spelling.keeps);
    this.heads.add((spelling?.text ?? bare).replace(/\..*/, ''));
    return spelling?.text ?? bare;
  }
}
