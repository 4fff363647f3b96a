import { site } from '../view/current.ts';

export function GET(): Response {
  return new Response(JSON.stringify(site.classes.map(({ key }) => key)));
}
