import type { StudentResult } from '../../common/results';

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
  // By way of UTF-8, since half a surrogate pair would throw.
  return encodeURIComponent(Buffer.from(text).toString());
}
