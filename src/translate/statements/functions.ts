import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { changesIn } from '../changes.ts';
import type { Typed } from '../dialects/dialect.ts';
import { converted, copied } from '../expressions/convert.ts';
import { functionName, signatureOf } from '../expressions/own-names.ts';
import { type Frame, newFrame } from '../frame.ts';
import type { Declared } from '../source/declarators.ts';
import type { OwnFunction } from '../source/outline.ts';
import type { Translation } from '../translation.ts';
import { bare, isImmutable, pointee, UNKNOWN, VOID } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, plainPlace, type Value } from '../value.ts';

export interface Parameter extends Typed {
  initial?: string | undefined;
  isChanged: boolean;
}

/** Declares parameters in the present frame. One that is passed by value and then changed is copied first. */
export function declareParameters(
  t: Translation,
  declared: readonly Declared[],
  outs: readonly number[],
): { parameters: Parameter[]; copies: string[] } {
  const { frame } = t;
  const copies: string[] = [];
  const parameters = declared.map((each, index): Parameter => {
    const type = t.lookup.typeOf(each, frame.scope);
    const isOut = outs.includes(index);
    const { initial: node } = each;
    // A default is worked out where the function is defined.
    const where = {
      ...frame,
      stage: frame.scope.outer && frame.kind === 'function' ? ('class-body' as const) : undefined,
      hasThis: false,
    };
    const [, initial] = node
      ? t.inFrame(where, () => t.apart(() => converted(t, t.expression(node), type).text, true))
      : [];
    const isLent = !t.dialect.string && frame.kind === 'function' && (type.kind === 'class' || type.kind === 'string');
    const nativeType = isLent
      ? '&CppBox'
      : t.dialect.string || isImmutable({ ...type, kind: type.kind === 'string' ? 'class' : type.kind })
        ? undefined
        : 'Ptr';
    const variable = t.declare(each.name || t.freshName(`_arg${index + 1}`), bare(isOut ? pointee(type) : type), {
      nativeType,
    });
    if (isOut) frame.outs.push(variable);
    const value = atom(variable.name, variable.type, { place: plainPlace(variable.name) });
    const copy =
      !type.isReference && each.dimensions.length === 0 && frame.changes.changed.has(each.name) && t.dialect.string
        ? copied(t, value)
        : value;
    if (copy !== value) copies.push(`${variable.name} = ${copy.text}${t.dialect.end}`);
    return { name: variable.name, type: variable.type, initial, isChanged: frame.changes.assigned.has(each.name) };
  });
  return { parameters, copies };
}

/** Python must be told which outer variables a function assigns to. */
export function rebindings({ rebound }: Frame): string[] {
  const namesIn = (isFile: boolean): string =>
    [...rebound]
      .filter(({ frame }) => (frame.kind === 'file') === isFile)
      .map(({ name }) => name)
      .join(', ');
  return [namesIn(true) && `global ${namesIn(true)}`, namesIn(false) && `nonlocal ${namesIn(false)}`].filter(Boolean);
}

/** A `return`, which also hands back the out-parameters. */
export function returning(t: Translation, value: Value | undefined): string {
  const results = [...(value ? [value.text] : []), ...t.frame.outs.map(({ name }) => name)];
  return (
    (results.length > 0 ? t.idiom('return', VOID, atom(results.join(', '), UNKNOWN)).text : 'return') + t.dialect.end
  );
}

/** `main` takes its arguments from the language's own list. */
function declareCommandLine(t: Translation, [count, list]: readonly Declared[]): void {
  for (const [declared, name] of [
    [count, 'argc'],
    [list, 'argv'],
  ] as const) {
    const alias = declared?.name ? t.setting.walkers.constant(t, name) : undefined;
    if (declared && alias) t.declare(declared.name, alias.type, { alias });
  }
}

export function isMain({ declared, owner }: OwnFunction): boolean {
  return declared.name === 'main' && !owner.outer;
}

/** A function's definition. `opening` gives the lines that come before its own, such as a constructor's. */
export function defineFunction(t: Translation, own: OwnFunction, opening: () => string[] = () => []): string[] {
  const { owner, node, declared } = own;
  const { result, outs } = signatureOf(t, own);
  if (outs.length > 0 && !t.dialect.isDynamic) refuse(`${t.dialect.name} has no out-parameters`);
  if (
    declared.parameters &&
    /\.\.\./.test(t.source.originalText(declared.parameters).replace(/^\(\s*\.\.\.\s*\)$/, ''))
  )
    refuse('it takes any number of arguments');
  const name = functionName(t, own);
  const hasThis = owner.outer !== undefined && !declared.isStatic;
  const isFactory = own.role === 'constructor' && name !== '__init__';
  const outer = t.dialect.isDynamic ? t.fileFrame : undefined;
  const frame = newFrame({
    kind: 'function',
    scope: owner,
    hasThis,
    result,
    outer,
    changes: changesIn(t.source, [node]),
  });
  const block: SyntaxNode | undefined = childIn(node, 'body');
  return t.inFrame(frame, () => {
    if (isMain(own)) declareCommandLine(t, own.parameters);
    const { parameters, copies } = declareParameters(t, isMain(own) ? [] : own.parameters, isMain(own) ? [] : outs);
    if (isFactory) frame.outs.push({ name: 'self', type: UNKNOWN, frame, isInLoop: false });
    const body = [
      ...(isFactory ? ['self = cls.__new__(cls)'] : []),
      ...copies,
      ...opening(),
      ...(block ? t.block(block) : t.dialect.isDynamic && own.role !== 'constructor' ? ['...'] : []),
    ];
    if (frame.outs.length > 0 && result.kind === 'void' && !body.at(-1)?.startsWith('return'))
      body.push(returning(t, undefined));
    const self = hasThis ? [{ name: isFactory ? 'cls' : 'self', type: UNKNOWN, isChanged: false }] : [];
    return t.dialect.define({ name, type: result }, [...self, ...parameters], [...rebindings(frame), ...body], (type) =>
      t.typeName(type),
    );
  });
}
