import type { ClassCell } from '../../schema/model.ts';

type Dated = Pick<ClassCell, 'since' | 'until' | 'gaps' | 'platforms'>;

/** Where and when a column has something, as in `since 6.5, Windows only`. Empty if it has it everywhere and always. */
export function availability({ since, until, gaps, platforms }: Dated): string {
  const span = since && until ? (since === until ? `in ${since} only` : `${since} to ${until}`) : undefined;
  return [
    span ?? (since ? `since ${since}` : until && `until ${until}`),
    gaps && `not in ${gaps.join(' or ')}`,
    platforms && `${platforms.join(' and ')} only`,
  ]
    .filter(Boolean)
    .join(', ');
}
