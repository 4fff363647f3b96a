import { UserError } from '../../src/schema/errors.ts';
import { type Limits, megabytes } from './limits.ts';

/** Where a file is, in the three forms that the scraper needs. */
export interface Place {
  /** Relative to its input's root, with forward slashes. */
  path: string;
  /** Unique across inputs, with forward slashes; relative links resolve against it. */
  location: string;
  /** As messages name it. */
  label: string;
}

/** One file of an input: its bytes, why they cannot be had, or neither if no reader takes its kind. */
export interface Entry extends Place {
  bytes?: Uint8Array;
  /** The encoding that a server gave. */
  charset?: string;
  problem?: string;
  /** Why a link leads to no page. Unlike a problem, that is common in a sound doc set. */
  absence?: string;
}

export interface Selection {
  wants(path: string): boolean;
  limits: Limits;
}

export function isHelpFile(path: string): boolean {
  return /\.qch$/i.test(path);
}

export function sizeLimit({ path }: Place, limits: Limits): number {
  return isHelpFile(path) ? limits.helpFileBytes : limits.pageBytes;
}

export function oversized(place: Place, limits: Limits): Entry {
  const what = isHelpFile(place.path) ? 'a help file' : 'one page';
  return { ...place, problem: `it is larger than the limit for ${what}, ${megabytes(sizeLimit(place, limits))}` };
}

export function checkEntryCount(input: string, count: number, limits: Limits): void {
  if (count > limits.entries) throw new UserError(`${input} holds more than the limit of ${limits.entries} entries.`);
}

const CLUTTER = new Set(['.git', '.hg', '.svn', 'node_modules', '__MACOSX', '__pycache__', '_sources']);

/** Version control, package caches, Sphinx's copies of its sources, and the resource forks that macOS adds. */
export function isClutter(name: string): boolean {
  return name.startsWith('._') || CLUTTER.has(name);
}
