import { AWAITS_MARK, listing } from '../common/notes';
import type { Note, Override, Results } from '../common/results';
import type { Say } from '../common/wording';
import { linkTo, type StudentLink } from './page-names';
import { formatMark } from './verdict';

const KINDS = ['faults', 'written', 'notes', 'timeouts', 'copies', 'overrides'] as const;
// A longer list starts folded, so that the rest of the page stays in reach.
const UNFOLDED = 6;

interface Item extends Partial<StudentLink> {
  exercise?: string;
  message?: string;
}

export interface AttentionGroup {
  title: string;
  open: boolean;
  items: Item[];
}

function copyItems({ copies = [], students }: Results, say: Say): Item[] {
  const byId = new Map(students.map((student) => [student.id, student]));
  return copies.map(({ exercise, kind, students: ids }) => {
    const names = listing(ids.map((id) => byId.get(id)!.name));
    return { message: say(`class.copy.${kind}`, { exercise, ...names }) };
  });
}

/** What needs a human, most urgent first. */
export function attentionOf(results: Results, notes: Note[], say: Say): AttentionGroup[] {
  const items: Record<(typeof KINDS)[number], Item[]> = {
    faults: [],
    notes: notes.filter((note) => note.review).map(({ message }) => ({ message })),
    written: [],
    timeouts: [],
    copies: copyItems(results, say),
    overrides: [],
  };
  const overridden = (score: number | null, { computedScore, reason }: Override): string =>
    say('class.overridden', {
      score: formatMark(score, say),
      computed: formatMark(computedScore, say),
      reason,
    });
  for (const student of results.students) {
    const parts = [
      { part: student, item: linkTo(student) },
      ...student.exercises.map((part) => ({
        part,
        item: { ...linkTo(student, part.id), exercise: part.id },
      })),
    ];
    const waiver = student.late?.waiver;
    if (waiver) items.overrides.push({ ...linkTo(student), message: say('class.waived', waiver) });
    for (const { part, item } of parts) {
      const flags = part.notes.filter((note) => note.review);
      const waiting = flags.find(({ id }) => id === AWAITS_MARK);
      if (waiting) items.written.push({ ...item, message: waiting.message });
      const messages = flags.filter((note) => note !== waiting).map((note) => note.message);
      if ('status' in part && part.score === null) {
        const all = [...part.diagnosis.map(({ message }) => message), ...messages];
        items.faults.push({ ...item, message: all.join(' ') });
      } else if ('status' in part && part.status === 'timeout' && !part.slip) {
        const message = [part.diagnosis[0]?.message ?? '', ...messages].join(' ');
        items.timeouts.push({ ...item, message });
      } else items.notes.push(...messages.map((message) => ({ ...item, message })));
      if (part.override)
        items.overrides.push({ ...item, message: overridden(part.score, part.override) });
    }
  }
  return KINDS.filter((kind) => items[kind].length > 0).map((kind) => ({
    title: say(`class.attention.${kind}`),
    open: items[kind].length <= UNFOLDED,
    items: items[kind],
  }));
}
