import type { ClassEntry } from '../../../../schema/model.ts';
import { classFile } from '../../../view/api.ts';
import { site } from '../../../view/current.ts';

interface Route {
  params: { slug: string };
  props: { entry: ClassEntry };
}

export function getStaticPaths(): Route[] {
  return site.classes.map((entry) => ({ params: { slug: site.urls.classSlug(entry.key) }, props: { entry } }));
}

export function GET({ props }: Route): Response {
  return new Response(classFile(props.entry));
}
