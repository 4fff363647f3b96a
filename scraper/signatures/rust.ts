import type { ApiMember, MemberKind, Parameter, Qualifier } from '../../src/schema/snapshot.ts';
import { closingBracket, indexOfTopLevel, splitTopLevel } from '../../src/util/split.ts';

/** An apostrophe starts a lifetime, not a string. */
const SYNTAX = { quotes: '"' };
const FUNCTION_HEAD =
  /^(?:pub(?:\([\w: ]+\))? )?(?:default )?(?:const )?(?:async )?(unsafe )?(?:extern (?:"\w+" )?)?fn (?:r#)?([A-Za-z_]\w*)/;
const CONSTANT = /^(?:pub )?(?:const|static) ([A-Za-z_]\w*): (.+)$/;
const RECEIVER = /^(&(?:'\w+ )?)?(mut )?self(?:: (.+))?$/;
const PARAMETER = /^(?:mut )?(?:r#)?(\w+): (.+)$/;
/** An array or a tuple has no name, and is known by its bracket. */
const IMPLEMENTER = /^(?:&(?:'\w+ )?(?:mut )?)?(?:\w+::)*(\w+|[[(])/;
const CONSTRUCTOR_NAME = /^(?:new(?:_\d+a|_copy)?|from_\d+_\w+)$/;

export interface RustImpl {
  /** The trait with its arguments; left out for a type's own methods. */
  trait?: string;
  /** The implementing type, without references, path or arguments. */
  type: string;
}

/**
 * Reads a function or an associated constant as rustdoc prints it. With `className`, a function without a
 * receiver is static, or a constructor where its name shows that; without, it is a free function.
 */
export function parseRustDeclaration(text: string, className?: string): ApiMember | undefined {
  const plain = tidy(text);
  const head = FUNCTION_HEAD.exec(plain);
  if (!head?.[2]) return parseConstant(plain);
  const afterName = head[0].length;
  const open = plain[afterName] === '<' ? closingBracket(plain, afterName, SYNTAX) + 1 : afterName;
  const close = plain[open] === '(' ? closingBracket(plain, open, SYNTAX) : -1;
  const tail = beforeWhere(plain.slice(close + 1));
  if (close < 0 || !(tail === '' || /^-> \S/.test(tail))) return undefined;

  const written = splitTopLevel(plain.slice(open + 1, close), ',', SYNTAX);
  const receiver = RECEIVER.exec(written[0] ?? '');
  const params = written.slice(receiver ? 1 : 0).map(parseParameter);
  if (!params.every((parameter) => parameter !== undefined)) return undefined;

  const kind = receiver ? 'method' : kindWithoutReceiver(head[2], className);
  const qualifiers = receiver ? receiverQualifiers(receiver) : kind === 'method' ? ['static' as const] : [];
  if (open > afterName) qualifiers.push('template');
  if (head[1]) qualifiers.push('unsafe');
  return {
    name: head[2],
    kind,
    params,
    result: tail === '' ? '()' : tail.slice(3),
    ...(qualifiers.length > 0 && { qualifiers }),
  };
}

/** Reads `impl QRect` or `impl<'_> Add<Ref<QMargins>> for &'_ QRect`. */
export function parseRustImpl(text: string): RustImpl | undefined {
  const plain = beforeWhere(tidy(text)).replace(/^unsafe /, '');
  if (!/^impl[ <]/.test(plain)) return undefined;
  const rest = plain.slice(plain[4] === '<' ? closingBracket(plain, 4, SYNTAX) + 1 : 4).trim();
  const split = indexOfTopLevel(rest, ' for ', SYNTAX);
  const type = IMPLEMENTER.exec(split < 0 ? rest : rest.slice(split + 5))?.[1];
  if (!type) return undefined;
  return split < 0 ? { type } : { trait: rest.slice(0, split), type };
}

function tidy(text: string): string {
  return text
    .replace(/[\s\u200b]+/g, ' ')
    .replace(/ ?(?:\[src\]|ⓘ)/g, '')
    .replace(/(?<=[(<]) |, (?=[)>])| (?=[,)])/g, '')
    .trim();
}

/** Current rustdoc sets the clause in a block of its own, so that its text follows the type with no space. */
function beforeWhere(text: string): string {
  const clause = text.search(/where (?=[\w'<&(])/);
  return (clause < 0 ? text : text.slice(0, clause)).replace(/;$/, '').trim();
}

function parseParameter(text: string): Parameter | undefined {
  if (text === '...' || text.endsWith(': ...')) return { passing: 'variadic' };
  // A pattern takes the argument apart, and leaves it without a name.
  const afterPattern = /^[[(]/.test(text) ? text.slice(closingBracket(text, 0, SYNTAX) + 1) : '';
  if (/^: \S/.test(afterPattern)) return { type: afterPattern.slice(2) };
  const [, name, type] = PARAMETER.exec(text) ?? [];
  return name && type ? { name, type } : undefined;
}

function parseConstant(text: string): ApiMember | undefined {
  const [, name, rest] = CONSTANT.exec(text) ?? [];
  if (!name || !rest) return undefined;
  const type = splitTopLevel(rest.replace(/;$/, ''), ' = ', SYNTAX)[0];
  return type ? { name, kind: 'field', result: type, qualifiers: ['static', 'readonly'] } : undefined;
}

function kindWithoutReceiver(name: string, className: string | undefined): MemberKind {
  if (className === undefined) return 'function';
  return CONSTRUCTOR_NAME.test(name) ? 'constructor' : 'method';
}

function receiverQualifiers([, reference, mutable, type]: RegExpExecArray): Qualifier[] {
  if (reference) return [mutable ? 'mut' : 'const'];
  if (type?.startsWith('&')) return [type.startsWith('&mut ') ? 'mut' : 'const'];
  return [];
}
