import { append } from '../../util/collections.ts';
import { type Form, type FormObject, readForm } from '../forms/form.ts';
import { baseName, folderOf, joined } from '../paths.ts';
import { attempt, isForm, type Project } from '../project.ts';
import { classOfSelf, openScope, valuesIn, valuesOfName } from '../python/scopes.ts';
import {
  type Call,
  type ClassDefinition,
  type Expression,
  finalName,
  partsOf,
  point,
  type Scope,
} from '../python/syntax.ts';
import type { Inference } from './inference.ts';
import { instanceOf, UNKNOWN, type Value } from './value.ts';

/** Each binding and layer has its own, and many projects wrap theirs, so they are told by name. */
const LOADS_FORM = /^_?load_?ui(?:_?(?:file|widget))?$/i;
const LOADS_CLASSES = /^_?load_?ui_?type$/i;
const MAX_STEPS = 200;

/** A class with the form's objects as attributes, the class of its top widget, and one that is both. */
interface FormClasses {
  members: ClassDefinition;
  base: Value;
  loaded: ClassDefinition;
}

/** The texts from which an expression is made, through variables and attributes of `self`, in their order. */
function textsIn(expression: Expression, seen = new Set<Expression>()): string[] {
  if (seen.has(expression) || seen.add(expression).size > MAX_STEPS) return [];
  if (expression.kind === 'literal')
    return expression.type === 'string' || expression.type === 'bytes' ? [expression.text] : [];
  const owner = expression.kind === 'attribute' && classOfSelf(expression.object);
  let parts: readonly Expression[] = expression.kind === 'name' ? valuesOfName(expression) : partsOf(expression);
  if (owner) parts = [...valuesIn(owner.scope, expression.name), ...(owner.attributes.get(expression.name) ?? [])];
  if (expression.kind === 'annotated' && expression.value) parts = [expression.value];
  if (expression.kind === 'entered') parts = [expression.of];
  return parts.flatMap((part) => textsIn(part, seen));
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const index = a.findIndex((step, position) => step !== b[position]);
  return index < 0 ? a.length : index;
}

/** The classes that `.ui` files give to the objects that load them. */
export class Forms {
  private readonly classes = new Map<Form, FormClasses>();
  private readonly forms = new Map<Call, Form | undefined>();
  private readonly loadsByClass = new Map<Scope['index'], Map<ClassDefinition, Call[]>>();

  constructor(
    private readonly inference: Inference,
    private readonly project: Project,
  ) {}

  /** Of the project's forms with that name, the one whose folders the code names, or else the nearest. */
  private fileOf(texts: readonly string[], from: string): string | undefined {
    const written = texts.findLast(isForm);
    if (!written) return undefined;
    const steps = texts
      .slice(0, texts.lastIndexOf(written) + 1)
      .flatMap((text) => text.split(/[\\/]+/))
      .reverse();
    const score = (path: string): number =>
      100 * sharedLength(steps, path.split('/').reverse()) + sharedLength(from.split('/'), path.split('/'));
    // A form need not be among the files to check.
    const near = [folderOf(from), folderOf(folderOf(from))].flatMap((folder) =>
      [1, 2, 3].map((count) => joined(folder, steps.slice(0, count).reverse().join('/'))),
    );
    const named = [...this.project.paths, ...near.filter((path) => this.project.has(path))];
    return named.filter((path) => baseName(path) === steps[0]).sort((a, b) => score(b) - score(a))[0];
  }

  private formOf({ args, region }: Call): Form | undefined {
    const texts = args.flatMap(({ value }) => textsIn(value));
    const inline = texts.find((text) => /<ui[\s>]/.test(text));
    const file = inline ? undefined : this.fileOf(texts, region.scope.file);
    const form = inline ? attempt(() => readForm(inline.replace(/\\(?=["'])/g, ''))) : file && this.project.form(file);
    return form && 'objects' in form && form.objects.length > 0 ? form : undefined;
  }

  private classOf(className: string, form: Form, call: Call, seen = new Set<string>()): Value {
    const entry = this.inference.source.classNamed(className);
    if (entry) return { kind: 'class', of: entry };
    const custom = form.customClasses.get(className);
    if (!custom || seen.has(className)) return UNKNOWN;
    const module = custom.header.replace(/\.h$/, '').replaceAll('/', '.');
    const own = this.inference.modules.classIn(module, className, call.region);
    if (own.kind === 'class') return own;
    // It may have any member besides those of the class that it extends.
    const bases = [this.classOf(custom.base, form, call, seen.add(className)), UNKNOWN];
    return { kind: 'class', of: this.invent(className, bases) };
  }

  private invent(name: string, bases: Value[], attributes = new Map<string, Expression[]>()): ClassDefinition {
    const written = bases.map((base) => this.inference.assume(base));
    return { kind: 'class', ...point(0), name, bases: written, scope: openScope('').scope, attributes };
  }

  private classesOf(call: Call): FormClasses | undefined {
    if (!this.forms.has(call)) this.forms.set(call, this.formOf(call));
    const form = this.forms.get(call);
    if (!form || this.classes.has(form)) return form && this.classes.get(form);
    const [top, ...inner] = form.objects as [FormObject, ...FormObject[]];
    const attributes = new Map<string, Expression[]>();
    for (const { name, className } of inner)
      append(attributes, name, this.inference.assume(instanceOf(this.classOf(className, form, call))));
    const [members, base] = [this.invent(`Ui_${top.name}`, [], attributes), this.classOf(top.className, form, call)];
    this.classes.set(form, { members, base, loaded: this.invent(top.name, [base], attributes) });
    return this.classes.get(form);
  }

  /** The result of a call that loads a form; undefined for any other call. */
  resultOf(call: Call, callee: Value): Value | undefined {
    const name = finalName(call.callee) ?? '';
    const isLoader = name === 'load' && callee.kind === 'method' && callee.member.entry.key === 'QUiLoader';
    const classes = isLoader || LOADS_FORM.test(name) || LOADS_CLASSES.test(name) ? this.classesOf(call) : undefined;
    if (!classes) return undefined;
    if (!LOADS_CLASSES.test(name)) return { kind: 'instance', of: classes.loaded };
    return { kind: 'tuple', items: [{ kind: 'class', of: classes.members }, classes.base] };
  }

  /** What the forms that a class loads into `self` assign to one of its attributes. */
  assignedTo(owner: ClassDefinition, name: string): Expression[] {
    const { index } = owner.scope;
    let loads = this.loadsByClass.get(index);
    if (!loads) {
      loads = new Map();
      for (const call of [...index.calls].flatMap(([called, calls]) => (LOADS_FORM.test(called) ? calls : []))) {
        const into = call.args.map(({ value }) => classOfSelf(value)).find(Boolean);
        if (into) append(loads, into, call);
      }
      this.loadsByClass.set(index, loads);
    }
    return loads.get(owner)?.flatMap((call) => this.classesOf(call)?.members.attributes.get(name) ?? []) ?? [];
  }
}
