/** The last part of a qualified name: `width` of `QSize::width` and of `QtCore.QSize.width`. */
export function lastName(qualified: string): string {
  return qualified.slice(Math.max(qualified.lastIndexOf(':'), qualified.lastIndexOf('.')) + 1);
}
