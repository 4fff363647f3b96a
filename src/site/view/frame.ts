// Astro renders the frame of a class page once, and the build fills it for every class. Rendering thousands of pages
// through components would take several times as long.

export const FRAME_PATH = 'class/page-frame/';

const SLOT_NAMES = ['title', 'description', 'name', 'header', 'verdict', 'members'] as const;
export type SlotName = (typeof SLOT_NAMES)[number];

/** A private-use character, which survives in text and in attributes alike. */
const EDGE = '\uE000';

/** Stands in the frame where a page's markup goes. */
export function slot(name: SlotName): string {
  return EDGE + name + EDGE;
}

/** Gives a function that puts a page's parts into the frame. */
export function frameFiller(frame: string): (slots: Record<SlotName, Uint8Array>) => Buffer {
  const pieces = frame
    .split(new RegExp(`${EDGE}(${SLOT_NAMES.join('|')})${EDGE}`))
    .map((piece, index) => (index % 2 ? (piece as SlotName) : Buffer.from(piece)));
  return (slots) => Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? slots[piece] : piece)));
}
