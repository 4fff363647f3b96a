// `class/qwidget/` leads to QWidget. A second folder cannot do that, as many file systems ignore case.
import { createUrls } from '../../schema/urls.ts';
import { classKeys } from './classes.ts';

const base = document.documentElement.dataset.base ?? '/';
const [, name, part] =
  /^class\/([^/]+?)(?:\.html)?(?:\/([^/]+))?\/?$/i.exec(location.pathname.slice(base.length)) ?? [];

async function redirect(asked: string): Promise<void> {
  const keys = await classKeys();
  const { classSlug, classPath } = createUrls(keys);
  const key = keys.find((each) => classSlug(each).toLowerCase() === asked.toLowerCase().replaceAll('::', '.'));
  const path = key && base + classPath(key) + (part ? `${part.toLowerCase()}/` : '');
  if (path && path !== location.pathname) location.replace(path + location.search + location.hash);
}

// Without the list, the page says all that there is to say.
if (name) redirect(name).catch(() => {});
