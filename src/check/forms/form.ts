import { Parser } from 'htmlparser2';
import { UserError } from '../../schema/errors.ts';
import { type Lines, linesOf } from '../lines.ts';

/** An element of a form. `at` is where its tag starts, and `textAt` where its text does. */
export interface Element {
  tag: string;
  attributes: Record<string, string>;
  text: string;
  at: number;
  textAt: number;
  children: Element[];
}

/** A widget, layout, action or group: what a loader makes and gives a name. */
export interface FormObject {
  name: string;
  className: string;
  element: Element;
}

/** One of Qt Designer's files. */
export interface Form extends Lines {
  text: string;
  /** The top widget first. Empty in a `.ui` file of another toolkit. */
  objects: FormObject[];
  /** By name, the classes that are not Qt's, with the class that each extends and the header or module that has it. */
  customClasses: Map<string, { base: string; header: string }>;
  connections: Element[];
}

/** The class of the elements that do not name theirs. */
const CLASS_OF_TAG = new Map([
  ['action', 'QAction'],
  ['actiongroup', 'QActionGroup'],
  ['buttongroup', 'QButtonGroup'],
  ['spacer', 'QSpacerItem'],
]);

export function childOf({ children }: Element, tag: string): Element | undefined {
  return children.find((child) => child.tag === tag);
}

function parseXml(text: string, { placeOf }: Lines): Element | undefined {
  const top: Element = { tag: '', attributes: {}, text: '', at: 0, textAt: 0, children: [] };
  const open = [top];
  const parser: Parser = new Parser(
    {
      onopentag(tag, attributes) {
        const element = { tag, attributes, text: '', at: parser.startIndex, textAt: parser.endIndex + 1, children: [] };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      ontext(piece) {
        const element = open.at(-1);
        if (element) element.text += piece;
      },
      onclosetag(tag, isImplied) {
        const element = open.pop();
        if (element) element.text = element.text.trim();
        if (!element || !isImplied || text[element.textAt - 2] === '/') return;
        throw new UserError(`its <${tag}> on line ${placeOf(element.at).line} is not closed`);
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  return top.children[0];
}

function descendants(element: Element): Element[] {
  return element.children.flatMap((child) => [child, ...descendants(child)]);
}

export function readForm(text: string): Form {
  if (text.trim() === '') throw new UserError('it is empty');
  const lines = linesOf(text);
  // GTK and Perl/Tk also have files that end in .ui.
  const root = /<ui[\s>]/i.test(text) ? parseXml(text, lines) : undefined;
  const elements = root?.tag === 'ui' ? descendants(root) : [];
  const objects = elements.flatMap((element) => {
    const { tag, attributes } = element;
    const className = tag === 'widget' || tag === 'layout' ? attributes.class : CLASS_OF_TAG.get(tag);
    // Designer's lines are frames.
    return className
      ? { name: attributes.name ?? '', className: className === 'Line' ? 'QFrame' : className, element }
      : [];
  });
  const textOf = (element: Element, tag: string): string => childOf(element, tag)?.text ?? '';
  const customs = elements.filter(({ tag }) => tag === 'customwidget');
  return {
    ...lines,
    text,
    objects,
    customClasses: new Map(
      customs.map((each) => [
        textOf(each, 'class'),
        { base: textOf(each, 'extends') || 'QWidget', header: textOf(each, 'header') },
      ]),
    ),
    connections: elements.filter(({ tag }) => tag === 'connection'),
  };
}
