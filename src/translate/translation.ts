import type { Binding } from '../bindings/binding.ts';
import { type Code, type Import, type Target, tryWrite, type Use } from '../code/index.ts';
import { lastName } from '../util/names.ts';
import type { SyntaxNode } from '../util/tree-sitter/parser.ts';
import type { Api } from './api.ts';
import type { Dialect, Idioms } from './dialects/dialect.ts';
import { fill } from './fill.ts';
import { type Frame, isTaken, type Variable } from './frame.ts';
import { Fitter } from './overloads.ts';
import type { Lookup } from './own.ts';
import type { OwnFunction, OwnScope } from './source/outline.ts';
import type { Source } from './source/source.ts';
import type { Type } from './types.ts';
import { refuse } from './untranslatable.ts';
import { atom, BINDS, type Fragment, plainPlace, type Value } from './value.ts';

export interface Remark {
  /** In the C++, from 1. */
  line: number;
  message: string;
}

/** The parts that call each other. They are handed in, so that their modules need not import each other. */
export interface Walkers {
  expression(translation: Translation, node: SyntaxNode): Value;
  construct(translation: Translation, type: Type, args: readonly Value[]): Value;
  /** One of the language's own constants, by its C++ name. */
  constant(translation: Translation, name: string): Value | undefined;
  /** `span` is the block that holds them, for its comments. */
  statements(
    translation: Translation,
    nodes: readonly SyntaxNode[],
    span?: Pick<SyntaxNode, 'start' | 'end'>,
  ): string[];
}

export interface Setting {
  source: Source;
  api: Api;
  lookup: Lookup;
  dialect: Dialect;
  binding: Binding;
  target: Target;
  /** The C++ column that the code was written for. */
  from: string;
  /** The bindings of that Qt, whose measured results stand for its own. */
  sourceKin: string[];
  walkers: Walkers;
}

/** What goes with the statement that is being translated. */
interface Pending {
  /** What must run before it. */
  lines: string[];
  notes: string[];
  /** In the right operand of `&&`, for one, nothing can run before. */
  isConditional: boolean;
  /** The name for a lambda that needs a function of its own. */
  functionName?: string | undefined;
  /** The variable that is to take a call's result as it is, if there is one. */
  resultName?: ((call: Value) => string | undefined) | undefined;
}

/** The state of one translation. */
export class Translation {
  readonly source: Source;
  readonly api: Api;
  readonly lookup: Lookup;
  readonly dialect: Dialect;
  readonly fitter: Fitter;
  readonly fileFrame: Frame;
  readonly imports: Import[] = [];
  readonly importLines = new Set<string>();
  readonly untranslated: Remark[] = [];
  readonly notes: Remark[] = [];
  /** The keys of Qt's that the code uses. */
  readonly keys = new Set<string>();
  /** Lines for the top of the file, such as a function's static variables. */
  readonly prelude: string[] = [];
  /** Names in the target for the code's own functions, where they are not the C++ ones. */
  readonly functionNames = new Map<OwnFunction, string>();
  /** The types that were assumed for variables, so that each is said once. */
  readonly assumed = new Set<string>();
  readonly writtenComments = new Set<SyntaxNode>();
  /** Every name that the C++ declares or uses as a variable. */
  readonly declaredNames = new Set<string>();

  pending: Pending = { lines: [], notes: [], isConditional: false };

  constructor(
    readonly setting: Setting,
    public frame: Frame,
  ) {
    ({ source: this.source, api: this.api, lookup: this.lookup, dialect: this.dialect } = setting);
    this.fileFrame = frame;
    this.fitter = new Fitter(this.api, this.lookup);
  }

  expression(node: SyntaxNode): Value {
    return this.setting.walkers.expression(this, node);
  }

  /** Statements in a block of their own. */
  block(node: SyntaxNode): string[] {
    const isBraced = node.type === 'compound_statement';
    return this.scoped(() => this.setting.walkers.statements(this, isBraced ? node.children : [node], node));
  }

  scoped<T>(translate: () => T): T {
    const { blocks } = this.frame;
    blocks.push(new Map());
    try {
      return translate();
    } finally {
      blocks.pop();
    }
  }

  inFrame<T>(frame: Frame, translate: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    try {
      return translate();
    } finally {
      this.frame = outer;
    }
  }

  /** Translates something, and gives the lines that must run before it. */
  apart<T>(translate: () => T, isConditional = false): [lines: string[], result: T] {
    const outer = this.pending;
    this.pending = { lines: [], notes: outer.notes, isConditional };
    try {
      const result = translate();
      return [this.pending.lines, result];
    } finally {
      this.pending = outer;
    }
  }

  /** Adds a statement before the present one. */
  hoist(statement: string): void {
    if (this.pending.isConditional) refuse('it changes a variable in a part of an expression that may not run');
    this.pending.lines.push(statement + this.dialect.end);
  }

  /** Says what was assumed, or what the reader should know, above the statement. */
  note(message: string): void {
    if (!this.pending.notes.includes(message)) this.pending.notes.push(message);
  }

  identifier(name: string): string {
    if (!/^[A-Za-z_]\w*$/.test(name)) refuse(`${name} is no plain name`);
    return this.dialect.reserved.has(name) ? `${name}_` : name;
  }

  /** A name that neither the C++ nor a variable in scope has. */
  freshName(stem: string): string {
    let name = stem;
    for (let count = 2; this.declaredNames.has(name) || isTaken(this.frame, name); count++) name = `${stem}_${count}`;
    this.declaredNames.add(name);
    return name;
  }

  /** A variable that hides another gets a name of its own, since Python has no block scope and Java forbids hiding. */
  declare(cppName: string, type: Type, more: Partial<Variable> = {}): Variable {
    const { frame } = this;
    const plain = this.identifier(cppName);
    const isAgain = frame.blocks.at(-1)?.get(cppName)?.name === plain;
    const hides =
      (isTaken(frame, plain) && !isAgain) ||
      (frame.kind !== 'file' && frame.scope.functions.has(cppName) && !frame.scope.outer);
    const isInLoop = frame.enclosing.some(({ kind }) => kind === 'loop');
    const variable = { name: hides ? this.freshName(plain) : plain, type, frame, isInLoop, ...more };
    frame.blocks.at(-1)?.set(cppName, variable);
    return variable;
  }

  /** Puts a value in a new variable, so that it can be used twice. */
  remember(value: Value, stem = 'value'): Value {
    const name = this.freshName(stem);
    this.hoist(
      this.dialect
        .declare({ name, type: value.type, isChanged: false }, value, (type) => this.typeName(type))
        .replace(/;$/, ''),
    );
    return atom(name, value.type, { place: plainPlace(name), nativeType: value.nativeType });
  }

  /** Spells the language's own functions and modules in a template so that no variable hides them. */
  globalsIn(template: string): string {
    return template.replace(/"(?:\\.|[^"\\])*"|(?<![\w.$])[a-z]+(?=[.(])/g, (name) => {
      const global = this.dialect.globals.get(name);
      const isHidden = global && this.declaredNames.has(name);
      const line = isHidden ? global.hiddenImportLine : global?.importLine;
      if (line) this.importLines.add(line);
      return isHidden ? global.hidden : name;
    });
  }

  /** A template with its numbered holes filled. */
  fill(template: string, ...holes: Fragment[]): Fragment {
    return fill(this.globalsIn(template), Object.fromEntries(holes.map((hole, index) => [index + 1, hole])));
  }

  /** A value made from others by a template. */
  made(template: string, type: Type, ...holes: Value[]): Value {
    return { ...this.fill(template, ...holes), type, hasEffects: holes.some(({ hasEffects }) => hasEffects) };
  }

  idiom(name: keyof Idioms, type: Type, ...holes: Value[]): Value {
    return this.made(
      this.dialect.idioms[name] ?? refuse(`${this.dialect.name} has no plain way to say it`),
      type,
      ...holes,
    );
  }

  /** Notes the imports of code that `src/code` wrote. */
  taken({ text, imports, loose }: Code): Fragment {
    this.imports.push(...imports);
    return { text, binds: loose ? BINDS.loosest : BINDS.atom };
  }

  write(use: Use): Fragment | undefined {
    const code = tryWrite(use, this.setting.target);
    return code && this.taken(code);
  }

  /** `Outer.Inner`. In a class's own body its members have no prefix yet. */
  pathTo(scope: OwnScope, name: string): string {
    const isHere = !scope.outer || (this.frame.stage === 'class-body' && this.frame.scope === scope);
    return isHere ? this.identifier(name) : `${this.pathTo(scope.outer ?? scope, scope.name)}.${this.identifier(name)}`;
  }

  typeName({ kind, key, ownClass, ownEnum }: Type): string {
    const own = ownClass?.outer
      ? this.pathTo(ownClass.outer, ownClass.name)
      : ownEnum && this.pathTo(ownEnum.owner, ownEnum.name);
    if (own)
      return this.dialect.isDynamic ? own : refuse(`classes and enums are not translated to ${this.dialect.name}`);
    if (key === '') refuse('its type is not known');
    if (kind === 'unknown')
      return /^Q[A-Z]/.test(key)
        ? refuse(`${key} is not known`)
        : key
            .split('::')
            .map((each) => this.identifier(each))
            .join(this.setting.binding.separator);
    this.keys.add(key);
    return this.write({ kind: 'name', key })?.text ?? refuse(`${this.setting.binding.label} has no ${lastName(key)}`);
  }
}
