import { LANGUAGE_PREFIX } from '../../common/diff';
import { AWAITS_MARK } from '../../common/notes';
import type { Copy, ExerciseResult, Note, Results, StudentResult } from '../../common/results';
import type { Say } from '../../common/wording';
import { TOTAL } from '../../overrides/rows';
import { slipName } from '../shared-slips';
import { computedOf, strayFilesOf } from './people';
import {
  type ReviewEntry,
  type ReviewGroup,
  type ReviewItem,
  type Section,
  SECTIONS,
} from './review-data';

const CLOSING_PARENTHESIS = / \((?:[^()]|\([^()]*\))*\)$/;
// Not the digits of a name, such as `u2`.
const FIGURE = /(?<![\p{L}\d_])[-−]?\d+(?:[.,\u202F]\d+)*(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?/gu;

interface Fault {
  section: Section;
  /** Equal for the answers of one group. */
  key: string;
  label: string;
}

/** What needs a human, grouped by fault. */
export function reviewGroupsOf(results: Results, items: ReviewItem[], say: Say): ReviewGroup[] {
  const groups = new Map<string, ReviewGroup>();
  const titleOf = (item: string): string =>
    items.find(({ id }) => id === item)?.title ?? say('review.total');
  const add = (student: string, item: string, faults: Fault[]): void => {
    for (const { section, key, label } of new Map(
      faults.map((one) => [one.section + one.key, one]),
    ).values()) {
      const name = JSON.stringify([section, item, key]);
      if (!groups.has(name))
        groups.set(name, { section, title: titleOf(item), label, entries: [] });
      groups.get(name)!.entries.push({ student, item });
    }
  };
  // A member who is set apart has their group's work, which is reviewed once.
  const teams = new Set(results.students.flatMap(({ id, members }) => (members ? [id] : [])));
  const written: Fault = { section: 'questions', key: '', label: say('review.writtenAnswers') };
  for (const student of results.students.filter(({ groupId }) => !teams.has(groupId!))) {
    add(student.id, TOTAL, submissionFaults(student, say));
    for (const { id, answer } of student.questions ?? [])
      if (answer) add(student.id, id, [written]);
    for (const result of student.withheld ? [] : student.exercises) {
      add(student.id, result.id, answerFaults(result, student, say));
    }
  }
  const rankOf = ({ section, entries }: ReviewGroup): number =>
    section === 'copies' ? 0 : items.findIndex(({ id }) => id === entries[0].item);
  return [...groups.values(), ...copyGroups(results, say)].sort(
    (left, right) =>
      SECTIONS.indexOf(left.section) - SECTIONS.indexOf(right.section) ||
      rankOf(left) - rankOf(right) ||
      right.entries.length - left.entries.length,
  );
}

/** Equal for messages that differ only by a student's own figures, their file, or the case that they end with. */
function gistOf({ id, message, file }: Note): string {
  const general = (file ? message.replaceAll(file, '') : message).replace(CLOSING_PARENTHESIS, '');
  return `${id} ${general.replace(FIGURE, '#')}`;
}

const flagsOf = (notes: Note[], section: Section = 'flagged'): Fault[] =>
  notes
    .filter(({ id, review }) => review && id !== AWAITS_MARK)
    .map((flag) => ({ section, key: gistOf(flag), label: flag.message }));

function submissionFaults({ notes, withheld, late }: StudentResult, say: Say): Fault[] {
  // The reason that a mark is withheld comes first.
  const faults = withheld
    ? [...flagsOf(notes.slice(0, 1), 'unmarked'), ...flagsOf(notes.slice(1))]
    : flagsOf(notes);
  if (!late) return faults;
  const { days = 0 } = late;
  return [
    ...faults,
    { section: 'late', key: String(days), label: say('review.daysLate', { days }) },
  ];
}

function answerFaults(result: ExerciseResult, student: StudentResult, say: Say): Fault[] {
  const { status, diagnosis, slip } = result;
  if (status === 'missing' && strayFilesOf(student).length > 0) {
    return [{ section: 'flagged', key: 'missing', label: say('review.misnamed') }];
  }
  const flags = flagsOf(result.notes);
  const causes = diagnosis.filter(({ id }) => id !== 'slip' && id !== 'repair');
  if (status === 'pass' || status === 'missing' || diagnosis.length === 0) return flags;
  const mistake = causes.find(({ id }) => id.startsWith('mistake:'));
  const told = causes.length > 0 ? causes.filter(({ id }) => id !== 'mended') : diagnosis;
  const label = told.map(({ message }) => message.replaceAll('`', '')).join(' ');
  // A second cause makes another fault, and so does whatever earns another mark.
  const keyOf = (some: Note[]): string =>
    JSON.stringify([
      computedOf(result),
      some.map((cause) => (cause === mistake ? cause.id : gistOf(cause))),
    ]);
  if (computedOf(result) === null)
    return [...flags, { section: 'unmarked', key: keyOf(causes), label }];
  if (!slip?.edits) return [...flags, { section: 'wrong', key: keyOf(causes), label }];
  // One edit mends one slip, whatever it did to the draws. But errors and faults of language must agree too.
  const errors = causes.filter(({ id }) => status !== 'fail' || id.startsWith(LANGUAGE_PREFIX));
  return [...flags, { section: 'slips', key: slipName(result, slip.edits) + keyOf(errors), label }];
}

/** Those who are alike in several exercises make one group. */
function copyGroups({ copies = [], students }: Results, say: Say): ReviewGroup[] {
  const names = new Map(students.map(({ id, name }) => [id, name]));
  let sets: { kind: Copy['kind']; entries: ReviewEntry[] }[] = [];
  for (const { exercise: item, kind, students: ids, matches } of copies) {
    const entries = ids.map((student, at) => ({ student, item, match: matches?.[at] }));
    const linked = sets.filter(
      (set) =>
        set.kind === kind &&
        (kind === 'solution' || set.entries.some(({ student }) => ids.includes(student))),
    );
    const joined = [...linked.flatMap((set) => set.entries), ...entries];
    sets = [...sets.filter((set) => !linked.includes(set)), { kind, entries: joined }];
  }
  return sets.map(({ kind, entries }) => ({
    section: 'copies',
    title: [...new Set(entries.map(({ student }) => student))]
      .map((id) => names.get(id))
      .join(', '),
    label: say(`review.copy.${kind}`),
    entries,
  }));
}
