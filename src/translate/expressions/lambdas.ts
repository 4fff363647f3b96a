import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { changesIn } from '../changes.ts';
import { braced } from '../dialects/braces.ts';
import { suite } from '../dialects/python.ts';
import { type Frame, newFrame, type Variable } from '../frame.ts';
import { parametersOf } from '../source/declarators.ts';
import { part } from '../source/nodes.ts';
import { declareParameters, rebindings } from '../statements/functions.ts';
import type { Translation } from '../translation.ts';
import { plainType, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, BINDS, type Value } from '../value.ts';

/** The variables that it copies, and that may have another value by the time it runs. */
function copiedVariables(t: Translation, frame: Frame, captures: string): Variable[] {
  const isShared = ({ name }: Variable): boolean =>
    new RegExp(`&\\s*${name}\\b`).test(captures) ||
    (/^\[\s*&\s*[,\]]/.test(captures) && !new RegExp(`,\\s*${name}\\b`).test(captures));
  return [...frame.captured].filter(
    (each) => !each.alias && !isShared(each) && (each.isInLoop || t.frame.changes.assigned.has(each.name)),
  );
}

/** The one expression that a body is, if it is no more. */
function soleExpression(body: readonly string[], end: string): string | undefined {
  const [line = ''] = body;
  if (
    body.length !== 1 ||
    /^(?:#|\/\/|assert |del |pass$|return;?$)|\n|^[\w.[\], "]+ (?:[-+*/%&|^]|\/\/)?= | := /.test(line)
  )
    return undefined;
  return line.replace(/^return /, '').slice(0, end ? -end.length : undefined);
}

function inPython(t: Translation, frame: Frame, names: string[], body: readonly string[], copied: Variable[]): string {
  // After `*`, so that a signal's arguments cannot fill them.
  const list = [...names, ...(copied.length > 0 ? ['*', ...copied.map(({ name }) => `${name}=${name}`)] : [])].join(
    ', ',
  );
  for (const each of copied) frame.rebound.delete(each);
  const expression = frame.rebound.size === 0 ? soleExpression(body, '') : undefined;
  if (expression) return `lambda${list && ` ${list}`}: ${expression}`;
  const name = t.freshName(t.pending.functionName ?? 'callback');
  t.pending.lines.push(...suite(`def ${name}(${list})`, [...rebindings(frame), ...body]));
  return name;
}

/** A closure must own what it uses, so it takes a pointer to each box. */
function inRust(frame: Frame, names: string[], body: readonly string[]): string {
  const boxes = [...frame.captured].filter(({ type }) => type.kind === 'class' || type.kind === 'string');
  const closure = braced(`move |${names.join(', ')}|`, body);
  const pointers = boxes.map(({ name, type }) => `let ${name} = ${name}.${type.isPointer ? 'as_ptr' : 'as_ref'}();`);
  return (boxes.length > 0 ? braced('', [...pointers, ...closure]) : closure).join('\n');
}

export function lambda(t: Translation, node: SyntaxNode): Value {
  const captures = t.source.text(part(node, 'captures'));
  if (/\w\s*=/.test(captures)) refuse('a capture with a value of its own has no counterpart');
  const declarator = childIn(node, 'declarator');
  const stated = declarator?.children.find(({ type }) => type === 'trailing_return_type')?.children[0];
  const { scope, hasThis } = t.frame;
  const result = stated ? t.lookup.type(t.source.text(stated), scope) : UNKNOWN;
  const frame = newFrame({
    kind: 'lambda',
    scope,
    hasThis,
    result,
    outer: t.frame,
    changes: changesIn(t.source, [node]),
  });
  const { functionName } = t.pending;
  const [parameters, body] = t.inFrame(frame, () => {
    const declared = declareParameters(t, parametersOf(t.source, declarator && childIn(declarator, 'parameters')), []);
    return [declared.parameters, [...declared.copies, ...t.block(part(node, 'body'))]] as const;
  });
  t.pending.functionName = functionName;
  const type = plainType('callable', 'callable', frame.result, ...parameters.map((each) => each.type));
  const names = parameters.map(({ name, initial }) => (initial ? `${name}=${initial}` : name));
  const copied = copiedVariables(t, frame, captures);
  if (t.dialect.isDynamic) {
    const text = inPython(t, frame, names, body, copied);
    return { ...atom(text, type), binds: text.startsWith('lambda') ? BINDS.loosest : BINDS.atom };
  }
  if (frame.rebound.size > 0) refuse(`a ${t.dialect.name} lambda cannot assign to a variable outside it`);
  if (!t.dialect.string) return atom(inRust(frame, names, body), type);
  if ([...frame.captured].some(({ name }) => t.frame.changes.assigned.has(name)))
    refuse('a Java lambda cannot use a variable that changes');
  const expression = soleExpression(body, ';');
  const head = `(${names.join(', ')}) ->`;
  return { ...atom(expression ? `${head} ${expression}` : braced(head, body).join('\n'), type), binds: BINDS.loosest };
}
