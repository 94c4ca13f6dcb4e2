import type { Exercise } from '../common/exercise';
import { defaultLimits, type Limits } from '../common/limits';
import type { Diagnosis } from '../common/results';
import type { SourceFile } from '../common/source-file';
import { visible } from '../common/text';
import type { Say } from '../common/wording';
import { type CompiledModule, LAWS_LIBRARY, MATH_LIBRARY, type Program } from '../compiler/program';
import { requestBuild } from '../compiler/request-build';
import { runFailureDiagnosis } from '../grading/messages';
import type { Host } from '../host';
import type { Key } from '../kinds/key';
import { drawable, type Scale } from '../kinds/shared/plots/picture';
import { chartOf } from '../report/chart';
import type { Figure } from '../report/figure';
import { withSandbox } from '../sandbox/sandbox';
import { streamOf } from '../sandbox/stream';
import type { Drawn, Given } from './inside';
import { MOST_PLOTS, type ScriptPlot } from './script-state';

export const LAB_LIBRARY = 'montegrade/lab';

/** A whole experiment is one call, so it may take what a thousand draws may. */
const SCRIPT_LIMITS: Limits = {
  ...defaultLimits,
  cpuSeconds: 30,
  uniformsPerDraw: 1_000_000_000,
  loopTurnsPerDraw: 1_000_000_000,
};

export interface Script {
  /** The script, then the files that it may import. */
  files: SourceFile[];
  seed: string;
  /** The exercise whose answer it imports, if there is one. */
  about?: { exercise: Exercise; key: Pick<Key, 'laws' | 'functions'> };
  /** inside.ts, as the build bundles it. */
  library: string;
}

export interface ScriptOutput {
  /** What it printed, capped. */
  output: string;
  figures: Figure[];
  /** Why it stopped, if it did. */
  failure?: Diagnosis;
  /** Says that plots were left out. */
  notice?: string;
}

/** Runs a scratchpad in a sandbox. */
export async function runScript(
  script: Script,
  host: Pick<Host, 'services' | 'connect'>,
  say: Say,
): Promise<ScriptOutput> {
  const source = {
    files: script.files,
    libraries: [MATH_LIBRARY, LAB_LIBRARY],
    countsProposals: false,
  };
  const built = await requestBuild(host.services, source);
  if (built.failure)
    return { output: '', figures: [], failure: runFailureDiagnosis(built.failure, say) };
  const transcript = { output: '', usedMathRandom: false };
  const params: Given = {
    cases: (script.about?.exercise.manifest.cases ?? []).map((entry) => entry.params),
    notNumbers: say('scratchpad.notNumbers', { name: '%' }),
  };
  const ran = await withSandbox(host.connect, SCRIPT_LIMITS, (sandbox) =>
    sandbox.run(
      { answer: linked(built.value, script), transcript },
      { loop: 'call', name: 'run', params, stream: streamOf(script.seed, 'scratchpad') },
    ),
  );
  const output = visible(transcript.output);
  if (ran.failure) return { output, figures: [], failure: runFailureDiagnosis(ran.failure, say) };
  const json = ran.value.numbers.map((code) => String.fromCharCode(code)).join('');
  const { plots, plotCount } = JSON.parse(json) as Drawn;
  return {
    output,
    figures: plots.slice(0, MOST_PLOTS).map((plot) => figureOfScript(plot, say)),
    notice:
      plotCount > MOST_PLOTS ? say('scratchpad.tooManyPlots', { most: MOST_PLOTS }) : undefined,
  };
}

// It maps no line, so an error inside one of our modules is placed in the student's call.
const NO_SOURCE_MAP = '{"version":3,"sources":[],"names":[],"mappings":""}';

/** The script with the library, the exercise's law and functions, and an entry that runs it. */
function linked(script: Program, { about, library }: Script): Program {
  const module = (
    path: string,
    code: string,
    imports: Record<string, string> = {},
  ): CompiledModule => ({
    path,
    code,
    sourceMap: NO_SOURCE_MAP,
    imports: Object.entries(imports),
  });
  const inside = { inside: '/inside' };
  const [law, functions] = [about?.key.laws, about?.key.functions.public];
  const ofExercise = [law, functions].flatMap((program) => program?.modules ?? []);
  const entry = "exports.run = (rng, given) => require('inside').run(rng, given, require);";
  return {
    entry: '/entry',
    modules: [
      ...script.modules,
      ...ofExercise.map((one) => ({ ...one, sourceMap: NO_SOURCE_MAP })),
      module('/inside', library),
      module('/nothing', ''),
      module(LAB_LIBRARY, "module.exports = require('inside').library;", inside),
      module(LAWS_LIBRARY, "module.exports = require('inside').laws;", inside),
      module('/entry', entry, {
        ...inside,
        script: script.entry,
        law: law?.entry ?? '/nothing',
        functions: functions?.entry ?? '/nothing',
      }),
    ],
  };
}

function figureOfScript(plot: ScriptPlot, say: Say): Figure {
  const { kind, facts } = plot;
  const text = (own: unknown, part: string): string =>
    own === undefined ? say(`scratchpad.${kind}.${part}`) : visible(String(own)).slice(0, 200);
  // These come from the sandbox, and ticks are only sure to end on a sound scale.
  const sound = ({ low, high, format }: Scale): Scale =>
    drawable({ low: +low, high: +high, format });
  const titles = { x: text(plot.xLabel, 'x'), y: text(plot.yLabel, 'y') };
  const shape = kind === 'scatter' ? 'cloud' : kind;
  return {
    kind,
    title: text(plot.title, 'title'),
    case: '',
    caption: say('scratchpad.caption', { ...facts, hasMean: facts.margin !== undefined }).trim(),
    chart: chartOf(
      { ...plot, kind: shape, x: sound(plot.x), y: sound(plot.y) },
      titles,
      say.language,
    ),
    legend: [],
  };
}
