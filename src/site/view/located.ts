import type { Form } from '../../schema/model.ts';
import { type SignatureParts, signatureParts } from './signature-parts.ts';

/** A form as a table shows it, with the places of its parts. */
export interface Located {
  form: Form;
  parts: SignatureParts;
  /** The keyword-only parameters that were cut from its signature. */
  keywords: string[];
}

const CUT_FROM_KEYWORDS = 2;

/** PySide6 lists every property of a class as a keyword of each constructor, which would bury the real parameters. */
export function locate(form: Form): Located {
  const { signature, member } = form;
  const parts = signatureParts(form);
  const spans = parts.params.filter((_, index) => member.params?.[index]?.passing === 'keyword-only');
  if (spans.length < CUT_FROM_KEYWORDS) return { form, parts, keywords: [] };
  const abridged = {
    ...form,
    signature: `${signature.slice(0, spans[0]?.start)}…${signature.slice(spans.at(-1)?.end)}`,
    member: { ...member, params: member.params?.filter(({ passing }) => passing !== 'keyword-only') },
  };
  const keywords = spans.map(({ start, end }) => signature.slice(start, end));
  return { form: abridged, parts: signatureParts(abridged), keywords };
}
