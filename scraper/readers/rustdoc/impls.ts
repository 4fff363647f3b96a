import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import type { RustImpl } from '../../signatures/rust.ts';

/** An `impl` block with what it declares. */
export interface ImplBlock extends RustImpl {
  members: ApiMember[];
}

const CASTS = new Set(['Deref', 'DerefMut', 'StaticUpcast', 'StaticDowncast', 'DynamicCast']);
const OPERATOR_TRAIT =
  /^(?:(?:Add|Sub|Mul|Div|Rem|BitAnd|BitOr|BitXor|Shl|Shr)(?:Assign)?|Not|Neg|Index(?:Mut)?|PartialEq|Lt|Le|Gt|Ge|Increment|Decrement|Indirection)$/;

/** A struct's own methods and those of its trait impls that are Qt API. Casts are not members: they give the bases. */
export function membersOfImpls(blocks: ImplBlock[], structName: string): { members: ApiMember[]; bases: string[] } {
  const own = blocks.filter((block) => block.type === structName);
  return { members: own.flatMap(membersOf), bases: basesOf(own) };
}

/** Whether the enum's values combine into a `QFlags`. */
export function isFlagsEnum(blocks: ImplBlock[], enumName: string): boolean {
  return blocks.some((block) => block.type === 'QFlags' && block.trait === `From<${enumName}>`);
}

function traitName(trait: string): string {
  return /^(?:\w+::)*(\w+)/.exec(trait)?.[1] ?? trait;
}

function membersOf({ trait, members }: ImplBlock): ApiMember[] {
  if (trait === undefined) return members;
  const name = traitName(trait);
  if (CASTS.has(name)) return [];
  const isOperator = OPERATOR_TRAIT.test(name);
  // A trait's provided methods, such as `ne`, are listed beside the one that the impl writes.
  const written = name === 'PartialEq' ? 'eq' : name.toLowerCase();
  return members
    .filter((member) => member.wraps !== undefined || (isOperator && member.name.replace('_', '') === written))
    .map((member) => ({ ...member, ...(isOperator && { kind: 'operator' }), implements: trait }));
}

/** `Deref` leads to the first base. An upcast names the others, and every ancestor too. */
function basesOf(blocks: ImplBlock[]): string[] {
  const results = (trait: string): string[] =>
    blocks
      .filter((block) => block.trait !== undefined && traitName(block.trait) === trait)
      .flatMap((block) => block.members)
      .flatMap((member) => /^(?:&|Ptr<)(?:\w+::)*(\w+)>?$/.exec(member.result ?? '')?.[1] ?? []);
  return unique([...results('Deref'), ...results('StaticUpcast')]);
}
