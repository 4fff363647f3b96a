// Every loader and form compiler finds a class in its new module and an enum value in its enum. So a form breaks only
// by what the target lacks altogether.
import { neutralCppType } from '../../bindings/cpp/types.ts';
import { replacementFor } from '../../code/index.ts';
import { cellOf } from '../../model/cells.ts';
import type { ClassEntry } from '../../schema/model.ts';
import type { Finding } from '../../schema/report.ts';
import { splitTopLevel } from '../../util/split.ts';
import type { Api, QtSymbol } from '../infer/api.ts';
import { childOf, type Element, type Form } from './form.ts';

/** A finding, with the offsets of the name that it is about. */
export type FormProblem = Finding & { start: number; end: number };

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

class FormJudge {
  readonly problems: FormProblem[] = [];

  constructor(
    private readonly form: Form,
    private readonly source: Api,
    private readonly target: Api,
  ) {}

  /** The Qt class that a class of the form is, or extends. */
  qtClass(name: string, seen = new Set<string>()): ClassEntry | undefined {
    const base = seen.has(name) ? undefined : this.form.customClasses.get(name)?.base;
    return this.source.classNamed(name) ?? (base === undefined ? undefined : this.qtClass(base, seen.add(name)));
  }

  private report(
    { entry, row }: QtSymbol,
    written: string,
    from: number,
    problem: Partial<Finding>,
    overload?: string[],
  ): void {
    const { key } = row ?? entry;
    const { column, catalogue } = this.target;
    const start = Math.max(from, this.form.text.indexOf(written, from));
    this.problems.push({
      rule: 'absent',
      key,
      severity: 'error',
      message: `${key} is absent in ${column.label}.`,
      advice: replacementFor(key, { column, entryOf: (each) => catalogue.entry(each) }, { overload })?.text,
      module: entry.module,
      ...problem,
      start,
      end: start + written.length,
    });
  }

  /** Reports a symbol if the target lacks it, and says whether it did. */
  private lacks(symbol: QtSymbol | undefined, written: string, from: number, problem: Partial<Finding> = {}): boolean {
    const { id } = this.target.column;
    const cell = symbol?.row ? cellOf(symbol.entry, symbol.row, id) : symbol?.entry.columns[id];
    if (!symbol || cell?.status !== 'absent') return false;
    this.report(symbol, written, from, { evidence: cell.evidence, ...problem });
    return true;
  }

  private member(entry: ClassEntry, name: string): QtSymbol | undefined {
    const holder = { entry, isInstance: false };
    return this.target.find(holder, name) ? undefined : this.source.find(holder, name);
  }

  object(className: string, element: Element): void {
    const own = this.source.classNamed(className);
    if (this.lacks(own && { entry: own }, className, element.at)) return;
    const entry = this.qtClass(className);
    for (const property of element.children.filter(({ tag }) => tag === 'property' || tag === 'attribute')) {
      const { name = '', stdset } = property.attributes;
      // The loaders turn a layout's `margin` into its four margins.
      const hasSetter = entry && property.tag === 'property' && stdset !== '0' && element.tag !== 'layout';
      if (hasSetter) this.lacks(this.member(entry, `set${capitalised(name)}`), name, property.at + '<property'.length);
      for (const value of property.children) if (value.tag === 'enum' || value.tag === 'set') this.values(value, entry);
    }
  }

  /** `Qt::AlignLeft|Qt::AlignTop`, `QFrame::Shape::Box`, or a bare value of the object's own class. */
  private values({ text, textAt }: Element, own: ClassEntry | undefined): void {
    for (const written of text.split('|').map((each) => each.trim())) {
      const steps = written.split('::');
      const entry = steps.length > 1 ? this.source.classNamed(steps[0] ?? '') : own;
      const name = steps.at(-1) ?? '';
      const owner = entry && this.source.lineage(entry).find(({ members }) => members.some((row) => row.name === name));
      const row = owner?.members.find((each) => each.name === name && each.kind === 'enum-value');
      if (owner && row?.columns[this.source.column.id]?.status === 'present')
        this.lacks({ entry: owner, row }, written, textAt);
    }
  }

  /** One end of a connection: `activated(QString)`. */
  end(connection: Element, objectTag: string, memberTag: string): void {
    const object = this.form.objects.find(({ name }) => name === childOf(connection, objectTag)?.text);
    const [entry, written] = [object && this.qtClass(object.className), childOf(connection, memberTag)];
    const [, name = '', list = ''] = /^(\w+)\s*\((.*)\)$/.exec(written?.text ?? '') ?? [];
    if (!entry || !written || entry.columns[this.target.column.id]?.status === 'absent') return;
    if (this.lacks(this.member(entry, name), name, written.textAt)) return;
    const signal = memberTag === 'signal' && this.source.find({ entry, isInstance: true }, name);
    const types = splitTopLevel(list).map((type) => neutralCppType(type).name);
    if (
      !signal ||
      !this.source.hasSignalOverload(signal, types) ||
      this.target.hasSignalOverload(signal, types) !== false
    )
      return;
    const subject = `(${list})`;
    const message = `The signal ${signal.row?.key} has no overload ${subject} in ${this.target.column.label}.`;
    const problem = {
      rule: 'overload-missing',
      subject,
      message,
      evidence: 'documented',
      cause: 'qt-version',
    } as const;
    this.report(signal, written.text, written.textAt, problem, types);
  }
}

export function judgeForm(form: Form, source: Api, target: Api): FormProblem[] {
  const judge = new FormJudge(form, source, target);
  for (const { className, element } of form.objects) judge.object(className, element);
  for (const connection of form.connections) {
    judge.end(connection, 'sender', 'signal');
    judge.end(connection, 'receiver', 'slot');
  }
  return judge.problems;
}
