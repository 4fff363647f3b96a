/** `1 class`, `1,200 classes`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  // Not toLocaleString, whose first call takes as long as starting Node.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}
