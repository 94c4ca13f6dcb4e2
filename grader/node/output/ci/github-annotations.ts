import type { Place } from '../../../core/common/results';
import { inert } from '../../../core/common/text';
import { evidenceLines, verdictText } from '../../../core/report/feedback';
import { isClear } from '../../../core/report/verdict';
import type { Exporter, ExportInput } from './exporters';
import { repositoryPath } from './repository-path';

// GitHub keeps this many of a level for each step, and this many characters of each.
const MOST_OF_A_LEVEL = 10;
const MOST_CHARACTERS = 4096;

interface Annotation extends Place {
  title: string;
  message: string;
}

/** Marks the lines of a student's own files. A class has too many to mark. */
export const githubAnnotations: Exporter = {
  prepare: (_flags, print) =>
    process.env.GITHUB_ACTIONS === 'true' ? (run) => commandsOf(run).forEach(print) : undefined,
};

function commandsOf({ results, base, say }: ExportInput): string[] {
  if (base === undefined) return [];
  const { exercises } = results.students[0];
  // Answers that were attempted come first, or ten untouched starters could crowd them out.
  const failed = exercises
    .filter((exercise) => !isClear(exercise))
    .map((one) => ({ one, isBlank: ['missing', 'unfinished'].includes(one.diagnosis[0]?.id) }))
    .sort((left, right) => Number(left.isBlank) - Number(right.isBlank));
  const errors = failed.map(({ one }): Annotation => {
    const { file = one.file, line }: Place =
      one.slip ?? one.diagnosis.find(({ line }) => line) ?? {};
    const lines = [...one.diagnosis.map(({ message }) => message), ...evidenceLines(one, say)];
    return { file, line, title: `${one.id} · ${verdictText(one, say)}`, message: lines.join('\n') };
  });
  const warnings = exercises.flatMap(({ id, file, notes }) =>
    notes.map((note): Annotation => ({ ...note, file: note.file ?? file, title: id })),
  );
  return [
    ...errors.slice(0, MOST_OF_A_LEVEL).map((one) => command('error', one, base)),
    ...warnings.slice(0, MOST_OF_A_LEVEL).map((one) => command('warning', one, base)),
  ];
}

function command(level: string, { file, line, title, message }: Annotation, base: string): string {
  const path = repositoryPath(base, file);
  const place = path === undefined ? '' : `file=${escapeProperty(path)},line=${line ?? 1},`;
  const text = escapeMessage(message)
    .slice(0, MOST_CHARACTERS)
    .replace(/%.?$|\p{Surrogate}$/u, '');
  return `::${level} ${place}title=${escapeProperty(title)}::${text}`;
}

const escapeMessage = (text: string): string => inert(text).replace(/[%\n]/g, encodeURIComponent);

const escapeProperty = (text: string): string =>
  escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
