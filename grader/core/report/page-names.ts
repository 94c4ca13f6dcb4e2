import { digestOf } from '../common/digest';
import { isWindowsDevice } from '../common/names';
import type { StudentResult } from '../common/results';

/** Each student's page, by id. Names are safe on any disk and in any link, and none is shared. */
export function pageNames(ids: readonly string[]): Map<string, string> {
  const plain = ids.map((id) =>
    id
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/[^a-z0-9_]+/g, '-')
      .slice(0, 60)
      .replace(/^-|-$/g, ''),
  );
  const uses = new Map<string, number>();
  for (const name of plain) uses.set(name, (uses.get(name) ?? 0) + 1);
  return new Map(
    ids.map((id, index) => {
      const name = plain[index];
      const isFree = name !== '' && uses.get(name) === 1 && !isWindowsDevice(name);
      // No plain name has two hyphens in a row.
      const unique = isFree ? name : `${name || 'student'}--${digestOf(id).slice(0, 10)}`;
      return [id, `students/${unique}.html`];
    }),
  );
}

export interface StudentLink {
  name: string;
  href: string;
}

/** Always relative, whatever the path holds: a colon or a # in it is encoded. */
export function linkTo({ name, report }: StudentResult, exerciseId?: string): StudentLink {
  const path = report.split('/').filter(Boolean).map(encode).join('/');
  return { name, href: exerciseId === undefined ? path : `${path}#${encode(exerciseId)}` };
}

function encode(text: string): string {
  // Half a surrogate pair would throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}
