export type { Hole, Literal, Statement, TypeName, Use } from '../schema/use.ts';
export { type Import, importLines } from './imports.ts';
export type { EntryOf } from './resolved.ts';
export { type Code, type Program, type Target, write, writeProgram } from './write.ts';
