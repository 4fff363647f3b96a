import type { ColumnId } from '../../schema/columns.ts';

/** These take a `str` for every `const char *`, though their stubs say `bytes`. PyQt's stubs say which it takes. */
export const TAKE_TEXT_FOR_CHARS: readonly ColumnId[] = ['pyside1', 'pyside2', 'pyside6'];
