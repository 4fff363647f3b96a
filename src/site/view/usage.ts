/** How many of the programs that were counted use a class or member. None have been counted yet. */
export function programsUsing(_key: string): number {
  return 0;
}

export function mostUsed(): string[] {
  return [];
}
