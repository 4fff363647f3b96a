import picocolors from 'picocolors';
import type { TextStyle } from '../util/text-style.ts';

/** Colour only where a person is looking, unless FORCE_COLOR asks for it. Output to a pipe has a fixed width. */
export function terminalStyle(): TextStyle {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const { isTTY, columns } = process.stdout;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY === true && TERM !== 'dumb';
  return {
    colors: picocolors.createColors(wanted && !NO_COLOR),
    width: isTTY && columns >= 40 ? Math.min(columns, 120) : 80,
  };
}
