import { buildSearchIndex } from '../../search/build.ts';
import { site } from '../view/current.ts';

export function GET(): Response {
  return new Response(JSON.stringify(buildSearchIndex(site)));
}
