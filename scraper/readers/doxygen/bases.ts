import type { Document, Element } from 'domhandler';
import { unique } from '../../../src/util/collections.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import { splitCsharpName } from '../../signatures/csharp.ts';
import { findElements, hasClass, textOf } from '../html.ts';
import type { DoxygenLanguage } from './subject.ts';

interface Box {
  name: string;
  page: string;
  top: number;
}

function statedBases(document: Document): string[] {
  const paragraphs = findElements(document, (element) => element.name === 'p' && isInContents(element));
  const sentence = paragraphs.map((paragraph) => textOf(paragraph)).find((text) => text.startsWith('Inherits '));
  return splitTopLevel(
    sentence
      ?.slice('Inherits '.length)
      .replace(/\.$/, '')
      .replace(/,? and /g, ', ') ?? '',
  );
}

function isInContents(element: Element): boolean {
  return element.parent !== null && hasClass(element.parent, 'contents');
}

function ancestorsOf(document: Document): Set<string> {
  const headers = findElements(document, (element) => hasClass(element, 'inherit_header'));
  return new Set(headers.flatMap((header) => textOf(header).split(' inherited from ')[1] ?? []));
}

/** In pixels, from one generation to the next. */
const ROW_HEIGHT = 56;

/** The boxes of Doxygen's own inheritance diagram. Only other classes that have a page get one. */
export function diagramOf(document: Document): Box[] {
  const [map] = findElements(document, ({ name, attribs }) => name === 'map' && /[^_]_map$/.test(attribs.name ?? ''));
  return (map ? findElements(map, ({ name }) => name === 'area') : []).map(({ attribs }) => ({
    name: attribs.alt ?? '',
    page: attribs.href ?? '',
    top: Number(attribs.coords?.split(',')[1]),
  }));
}

/** The direct bases are the lowest row of ancestors. The class itself leaves a gap below them. */
function lowestRow(boxes: readonly Box[], ancestors: ReadonlySet<string>): string[] {
  const rows = new Set(boxes.map((box) => box.top));
  let aboveGap = -ROW_HEIGHT;
  while (rows.has(aboveGap + ROW_HEIGHT)) aboveGap += ROW_HEIGHT;
  const lowest = boxes.reduce((top, box) => (ancestors.has(box.name) ? Math.max(top, box.top) : top), aboveGap);
  return boxes.filter((box) => box.top === lowest).map((box) => box.name);
}

/** Doxygen names the bases only where it draws no diagram. With a Graphviz diagram, every ancestor counts as one. */
export function basesOf(document: Document, language: DoxygenLanguage): string[] {
  const ancestors = ancestorsOf(document);
  const bases = [statedBases(document), lowestRow(diagramOf(document), ancestors), [...ancestors]].find(
    ({ length }) => length > 0,
  );
  const names = (bases ?? []).map((base) => base.replaceAll('< ', '<').replaceAll(' >', '>'));
  return unique(language === 'csharp' ? names.map((base) => splitCsharpName(base).name) : names);
}
