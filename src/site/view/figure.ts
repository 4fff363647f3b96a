/** `1,200`, whatever the locale. */
export function figure(count: number): string {
  return count.toLocaleString('en-US');
}
