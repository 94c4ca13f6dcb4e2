import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { AssignmentFile } from '../../../../core/common/assignment';
import { orNothing } from '../../../../core/common/errors';
import { flag } from '../../../../core/common/notes';
import type { Say } from '../../../../core/common/wording';
import { latestOf, readExtensions } from '../../deadlines/extensions';
import { deadlineOf, judgeLateness } from '../../deadlines/policy';
import { readTime } from '../../deadlines/times';
import { studentFinder } from '../../roster/find-student';

/** The part of Gradescope's submission_metadata.json that bears on lateness. */
interface Metadata {
  created_at?: string;
  assignment?: { due_date?: string | null };
  users?: {
    name?: string;
    email?: string;
    sid?: string | number | null;
    assignment?: { due_date?: string | null };
  }[];
}

/** On Gradescope, a penalty by the day needs no `due`: Gradescope has its own. */
export const hasLatePolicy = ({ due, latePenaltyPerDay }: AssignmentFile): boolean =>
  due !== undefined || Boolean(latePenaltyPerDay);

/** Judges a submission by the metadata that lies beside its folder, where no student can write. */
export function gradescopeLateness(
  submission: string,
  assignment: AssignmentFile,
  say: Say,
): ReturnType<typeof judgeLateness> {
  if (!hasLatePolicy(assignment)) return { notes: [] };
  const file = join(dirname(resolve(submission)), 'submission_metadata.json');
  const metadata = existsSync(file)
    ? orNothing(() => JSON.parse(readFileSync(file, 'utf8')) as Metadata)
    : undefined;
  const classDue = metadata?.assignment?.due_date;
  const due = assignment.due ?? classDue;
  if (!due) return { notes: [flag(say, 'deadlines.timeUnknown')] };
  const deadline = deadlineOf({ ...assignment, due })!;
  const timeOf = (text?: string | null): number[] => {
    const time = readTime(text ?? '', deadline.zone);
    return typeof time === 'string' ? [] : [time.latest];
  };
  const users = metadata?.users ?? [];
  const granted = users
    .flatMap((user) => timeOf(user.assignment?.due_date))
    .filter((time) => time !== timeOf(classDue)[0]);
  const finders = users.map(({ name = '', email, sid }) =>
    studentFinder([{ id: String(sid ?? email ?? ''), name, email }]),
  );
  const listed = (assignment.extensions ? readExtensions(assignment.extensions, deadline.zone) : [])
    .filter((row) => finders.some((find) => orNothing(() => find(row))))
    .map((row) => row.due);
  const extension = latestOf([...granted, ...listed]);
  return judgeLateness(deadline, { handedInAt: metadata?.created_at, extension }, say);
}
