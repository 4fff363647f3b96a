// The code travels in the fragment, which a browser does not send to the server. Shared links must keep opening.
const PARAMETER = 'code';

export function shareLink(playgroundUrl: string, code: string): string {
  return `${playgroundUrl}#${new URLSearchParams({ [PARAMETER]: code })}`;
}

/** A link that was cut short still gives what is left of its code. */
export function sharedCode(fragment: string): string | undefined {
  return new URLSearchParams(fragment.replace(/^#/, '')).get(PARAMETER) ?? undefined;
}
