import { indexFile } from '../../view/api.ts';
import { site } from '../../view/current.ts';

export function GET(): Response {
  return new Response(indexFile(site));
}
