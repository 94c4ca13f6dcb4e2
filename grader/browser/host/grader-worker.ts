// The worker that runs the core. The page compiles and runs code for it: in Firefox, a worker that
// starts another now and then hangs.
import { callsOver } from '../../core/common/remote-calls';
import type { ExerciseResult, Status } from '../../core/common/results';
import type { SourceFile } from '../../core/common/source-file';
import { type Say, wordingOf } from '../../core/common/wording';
import { gradeWithFeedback } from '../../core/grading/exam-feedback';
import type { ExerciseSummary } from '../../core/grading/summary';
import type { Host } from '../../core/host';
import { withoutCpuLimit } from '../../core/kinds/case-laws';
import { exerciseSectionOf } from '../../core/report/exercise-section';
import { markText } from '../../core/report/feedback';
import type { GraderData } from '../../core/report/lab-data';
import { renderMarkdown } from '../../core/report/statement';
import { createRenderer, type Render } from '../../core/report/templates';
import { type Outcome, outcomeOf } from '../../core/report/verdict';
import type { Connect, Request } from '../../core/sandbox/messages';
import { runScript } from '../../core/scratchpad/run-script';
import type { Mark } from '../../core/verdict/score';
import { SharedRuns } from '../../core/verdict/shared-runs';
import { portToParent } from './port';

export interface Job {
  exerciseId: string;
  /** The file to check or run, then all that it imports. */
  files: SourceFile[];
  /** The exercise's summary, as JSON. */
  summary: string;
}

export interface SandboxCall {
  id: number;
  memoryMegabytes: number;
  request: Request;
}

/** A verdict in the terminal's words. */
export interface Announced {
  outcome: Outcome;
  text: string;
}

export interface Shown {
  html: string;
  /** The lines to mark in the editor. */
  places: { file?: string; line?: number }[];
  verdict?: Announced;
}

let data: GraderData;
let say: Say;
let render: Render;
let sandboxes = 0;
const summaries = new Map<string, ExerciseSummary>();

const call = callsOver(portToParent(), { open, check, run, preview });

function open(json: string): void {
  data = JSON.parse(json) as GraderData;
  say = wordingOf(data.plan.settings.language, (topic) => data.phrases[topic]);
  render = createRenderer(say, data.templates);
}

const connect: Connect = (memoryMegabytes) => {
  const id = ++sandboxes;
  return {
    ask: (request) => call('askSandbox', { id, memoryMegabytes, request } satisfies SandboxCall),
    close: () => call('closeSandbox', id),
  };
};

function hostFor({ exerciseId, summary: json }: Job): Host {
  if (!summaries.has(exerciseId)) summaries.set(exerciseId, JSON.parse(json) as ExerciseSummary);
  const summary = summaries.get(exerciseId)!;
  const runs = new SharedRuns();
  return {
    services: {
      compile: (request) => call('compile', request),
      key: () => Promise.resolve(summary.key),
      mistakes: () => Promise.resolve(summary.mistakes),
      claimRun: (digest) => runs.claim(digest),
      publishRun: (outcome) => Promise.resolve(runs.publish(outcome)),
    },
    connect,
    // The Stop button ends this whole worker.
    withinCpuLimit: withoutCpuLimit,
    cache: {
      read: () => undefined,
      write: (_digest, value) => JSON.parse(JSON.stringify(value)) as typeof value,
    },
    assets: { templates: () => data.templates, statement: () => undefined },
  };
}

const assignedTo = ({ exerciseId }: Job): GraderData['plan']['assigned'][number] =>
  data.plan.assigned.find(({ exercise }) => exercise.id === exerciseId)!;

function announced(mark: Mark, isFinal: boolean): Announced {
  const outcome = outcomeOf(mark as ExerciseResult);
  if (outcome === 'fault') return { outcome, text: say('report.fault') };
  // A partial mark waits for the search.
  const hasMark = mark.maxScore > 0 && (isFinal || !data.isPartial || outcome === 'pass');
  const words = say(`results.status.${outcome satisfies Status}`);
  return { outcome, text: hasMark ? `${words}  ${markText(mark, say)}` : words };
}

async function check(job: Job): Promise<Shown> {
  const { exerciseId, files } = job;
  const work = { files, answers: { [exerciseId]: { path: files[0].path, notes: [] } }, notes: [] };
  const [{ result, pictures }] = await gradeWithFeedback(work, {
    ...data.plan,
    assigned: [assignedTo(job)],
    host: hostFor(job),
    say,
    onFault: console.error,
    listener: {
      onVerdict: (mark) => void call('verdict', announced(mark, false)),
      onResult: () => {},
    },
  });
  const section = exerciseSectionOf({ result, title: '', files, pictures }, say);
  // The editor shows the code, and what it printed has a place of its own.
  const exercise = { ...section, id: 'checked', listings: [], output: undefined };
  return {
    html: render('lab-output', { exercise, output: section.output }),
    places: result.diagnosis.map(({ file = result.file, line }) => ({ file, line })),
    verdict: announced(result, true),
  };
}

async function run(job: Job): Promise<Shown> {
  const host = hostFor(job);
  const about = {
    exercise: assignedTo(job).exercise,
    key: await host.services.key(job.exerciseId),
  };
  const script = {
    files: job.files,
    seed: data.plan.settings.seed,
    about,
    library: data.scratchpadLibrary,
  };
  const ran = await runScript(script, host, say);
  const isEmpty = !ran.failure && !ran.output && ran.figures.length === 0;
  return {
    html: render('lab-output', { ...ran, isEmpty }),
    places: ran.failure ? [ran.failure] : [],
  };
}

/** A written answer, typeset. `images` are data addresses by file name. */
function preview({ text, images }: { text: string; images: Record<string, string> }): string {
  return renderMarkdown(text, (address) =>
    Object.hasOwn(images, address) ? images[address] : undefined,
  );
}
