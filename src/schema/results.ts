/** Whether a recorded result is a failure, which is recorded as a verb where a value is recorded as itself. */
export function isFailure(result: string): boolean {
  return /^(?:raises|crashes|hangs|does not compile)\b/.test(result);
}
