import { schemaFile } from '../../view/api.ts';

export function GET(): Response {
  return new Response(schemaFile());
}
