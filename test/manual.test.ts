import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));
const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^(`{3,})[\s\S]*?^\1$/gm, '');
const linksOf = (page: string) => [...proseOf(page).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map((match) => match[1]!);
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

test.each(['README.md', ...pages])('every link in %s leads somewhere', (page) => {
  const dead = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    if (!existsSync(file)) return true;
    return (
      anchor !== undefined &&
      !proseOf(file)
        .match(/(?<=^#+ ).*/gm)
        ?.map(anchorOf)
        .includes(anchor)
    );
  });
  expect(dead).toEqual([]);
});

test('the README lists every page', () => {
  const listed = linksOf('README.md').map((link) => join(link));
  expect(pages.filter((page) => !listed.includes(page))).toEqual([]);
});
