import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { digestOf, scriptDigest } from '../../../core/common/digest';
import type { Exercise } from '../../../core/common/exercise';
import { localise } from '../../../core/common/language';
import { inCourseOrder } from '../../../core/common/names';
import { totalPoints } from '../../../core/common/points';
import type { Say, Topic } from '../../../core/common/wording';
import { creditsOf } from '../../../core/grading/partial-marks';
import type { GraderData, LabData } from '../../../core/report/lab-data';
import { listingOf } from '../../../core/report/listing';
import { renderMarkdown } from '../../../core/report/statement';
import { createRenderer, FORMULA_STYLES, type Templates } from '../../../core/report/templates';
import { exampleScript } from '../../../core/scratchpad/example';
import { PUBLIC_SEED } from '../../../core/verdict/settings';
import { deadlineOf } from '../../classroom/deadlines/policy';
import { luxon } from '../../classroom/deadlines/times';
import { coursePosition } from '../../course/catalogue';
import type { Course } from '../../course/course';
import { questionsOf } from '../../course/questions';
import { exerciseText, phrasebookIn, starterOf, statementOf } from '../../course/statements';
import { readTextFile } from '../../host/decode-text';
import { packageRoot } from '../../host/files';
import { loadTemplates } from '../../host/templates';
import { readTopic } from '../../host/wording';
import type { Summarised } from '../handout/summarise';
import type { VendorOptions } from '../options';
import { makePlan } from '../plan';

export const LAB_FILE = 'lab.html';

const built = (path: string): Buffer => readFileSync(join(packageRoot, 'dist', path));

/** The lab as one HTML text. Unless `solutions` is set, it holds no more than a handout does. */
export function labPage(
  course: Course,
  summarised: Summarised[],
  options: VendorOptions & { solutions?: boolean },
): string {
  const { assignment, say, title, templateFolder } = course;
  const positions = summarised.map(({ exercise: { id } }) => ({
    id,
    position: assignment.exercises ? undefined : coursePosition(id),
  }));
  const exercises = inCourseOrder(
    summarised.map((one) => ({ ...one, id: one.exercise.id })),
    positions,
  );
  const questions = questionsOf(course);
  const templates = loadTemplates(templateFolder);
  const data: LabData = {
    homework: homeworkId(course, exercises, options.assignment),
    title,
    language: say.language,
    exercises: exercises.map(({ id, exercise, summary }) => ({
      id,
      starter: starterOf(exercise),
      scratchpad:
        exerciseText(exercise, 'scratchpad.ts') ?? exampleScript(exercise, summary.key, say),
    })),
    questions: questions.map(({ id }) => id),
    phrases: { lab: phrasesOf('lab', course) },
    types: { math: String(built('math.d.ts')), lab: String(built('lab.d.ts')) },
  };
  const gzipped: Record<string, Buffer> = {
    typescript: built('browser/typescript.js.gz'),
    compiler: gzipSync(built('browser/compiler-worker.js')),
    grader: gzipSync(built('browser/grader-worker.js')),
    sandbox: gzipSync(built('browser/sandbox-worker.js')),
    data: gzipSync(JSON.stringify(graderData(course, exercises, templates, options))),
  };
  for (const { id, summary } of exercises)
    gzipped[`exercise:${id}`] = gzipSync(JSON.stringify(summary));
  const script = String(built('browser/lab.js'));
  return createRenderer(say, templates)('lab', {
    title,
    points: totalPoints([...exercises, ...questions]),
    terms: termsOf(course),
    sheets: [
      ...exercises.map(({ id, exercise, points }) => ({
        id,
        points,
        title: localise(exercise.manifest.title, say.language),
        statement: statementOf(exercise.folder, say.language),
        solution: options.solutions && solutionOf(exercise, say),
      })),
      ...questions.map(({ id, points, html }, index) => ({
        id,
        points,
        title: say('lab.question', { position: index + 1 }),
        statement: { html },
      })),
    ],
    hasSolutions: options.solutions,
    phrasebook: renderMarkdown(phrasebookIn(say.language), () => undefined),
    formulaCss: templates.files[FORMULA_STYLES],
    json: JSON.stringify(data).replaceAll('<', '\\u003c'),
    script,
    scriptDigest: scriptDigest(script),
    packed: Object.entries(gzipped).map(([name, bytes]) => ({
      name,
      text: bytes.toString('base64'),
    })),
  });
}

/**
 * A corrected file must find the student's work, and another homework must not. So this depends on
 * the title alone, in one language. With no title, the exercises and the assignment's name stand in.
 */
function homeworkId(
  { assignment: { labId, title } }: Course,
  exercises: Summarised[],
  file: string = '',
): string {
  const ids = exercises.map(({ exercise }) => exercise.id).sort();
  const name = labId ? { labId } : title ? localise(title, 'en').trim() : [basename(file), ids];
  return digestOf(name).slice(0, 16);
}

/** In the language of the page alone. */
function phrasesOf(topic: string, { say, templateFolder }: Course): Topic {
  const phrases = Object.entries(readTopic(topic, templateFolder));
  return Object.fromEntries(
    phrases.map(([name, text]) => [name, text && localise(text, say.language)]),
  );
}

function graderData(
  course: Course,
  exercises: Summarised[],
  { files, compiled }: Templates,
  options: VendorOptions,
): GraderData {
  const { assignment } = course;
  const request = {
    ids: exercises.map(({ exercise }) => exercise.id),
    seed: PUBLIC_SEED,
    withHidden: false,
    isForStudent: true,
    feedback: assignment.feedback,
  };
  // That setting is about the machine that grades.
  const plan = makePlan(
    { ...course, assignment: { ...assignment, requireIsolation: false } },
    options,
    request,
  );
  const topics = readdirSync(join(packageRoot, 'templates', 'wording')).map((name) =>
    basename(name, '.yaml'),
  );
  const partials = Object.keys(files).filter((path) => path.endsWith('.hbs'));
  const only = <T>(all: Record<string, T>): Record<string, T> =>
    Object.fromEntries(partials.map((path) => [path, all[path]]));
  return {
    // Fields are named one by one, so that no path or secret of this machine goes with them.
    plan: {
      assigned: exercises.map(({ exercise }, index) => ({
        exercise: publicPart(exercise),
        points: plan.assigned[index].points,
      })),
      settings: plan.settings,
      version: plan.version,
      ...creditsOf(plan),
      feedback: plan.feedback,
    },
    isPartial: plan.head.marking === 'partial',
    phrases: Object.fromEntries(topics.map((topic) => [topic, phrasesOf(topic, course)])),
    templates: { files: only(files), compiled: only(compiled) },
    scratchpadLibrary: String(built('sandbox/scratchpad.js')),
  };
}

function publicPart({ id, manifest, cases }: Exercise): Exercise {
  return {
    id,
    manifest: { ...manifest, $schema: undefined } as Exercise['manifest'],
    cases: cases.filter(({ hidden }) => !hidden),
    hints: {},
    folder: '',
    digest: id,
    codeDigest: id,
  };
}

/** The deadline and what it costs to miss it, a sentence each. */
function termsOf({ assignment, say }: Course): string[] {
  const { latePenalty, latePenaltyPerDay, graceMinutes, feedback = 'full' } = assignment;
  // Without `due`, the other fields are for Gradescope, whose own deadline then applies.
  const deadline = assignment.due === undefined ? undefined : deadlineOf(assignment);
  const format = {
    weekday: 'long',
    day: 'numeric',
    month: 'long',
    year: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    hourCycle: 'h23',
  } as const;
  const time =
    deadline &&
    luxon().DateTime.fromMillis(deadline.due, {
      zone: deadline.zone,
      locale: say.language === 'en' ? 'en-GB' : say.language,
    });
  return [
    ...(time
      ? [say('lab.due', { time: time.toLocaleString(format), zone: deadline.zone, graceMinutes })]
      : []),
    ...(latePenalty || latePenaltyPerDay
      ? [say('lab.late', { latePenalty, latePenaltyPerDay })]
      : []),
    ...(feedback === 'full' ? [] : [say(`lab.feedback.${feedback}`)]),
  ];
}

/** The derivation, the code, and the hints of the known mistakes. */
function solutionOf({ referenceFolder, hints }: Exercise, say: Say): object {
  const text = readTextFile(join(referenceFolder!, 'solution.ts'));
  return {
    derivation: statementOf(referenceFolder!, say.language, 'worked'),
    code: listingOf({ path: 'solution.ts', stem: 'solution', language: 'ts', text }, []),
    mistakes: Object.values(hints).map((hint) => localise(hint, say.language)),
  };
}
