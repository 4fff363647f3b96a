import { columnStyles } from '../view/columns.ts';
import { site } from '../view/current.ts';

export function GET(): Response {
  return new Response(columnStyles(site.columns));
}
