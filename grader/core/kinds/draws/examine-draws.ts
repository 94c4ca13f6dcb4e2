import type { CaseRunner } from '../../sandbox/case-runner';
import type { DrawBatch } from '../../sandbox/task';
import type { Counts, Target } from '../../statistics/cells/target';
import type { Law } from '../../statistics/laws/law';
import type { CaseLaws } from '../case-laws';
import { type Check, isPassed } from '../check';
import type { CaseContext, Examined } from '../kind';
import type { Observation } from '../observation';
import { drawsToTellStreams, measureStream, RERUN_STREAM } from '../shared/stream';
import { decide, type Experiment } from '../stages';
import { AtomTally } from './checks/atoms';
import { EdgeTally } from './checks/edges';
import { LawTally } from './checks/law';
import { measureResolution } from './checks/resolution';
import { roundToAtoms } from './checks/rounding';
import { SerialTally } from './checks/serial';
import { examineStrata } from './checks/stratified';
import type { DrawKey, SamplerKey } from './key';
import { troublesomeUniform, uniformsBehind } from './probes';

/** What is kept of a sampler's draws on one case. */
export interface DrawObservation {
  law?: Law;
  proposal?: Law;
  /** The first batch: 100,000 draws for most exercises. */
  first: DrawBatch;
  /** The exact target if there is one, else the reference's. */
  target: Target;
  /** On `target`, from the last stage that ran. Its size is 0 if a draw was impossible. */
  counts: Counts;
  /** For a one-uniform sampler: stratified draws counted on `target`, which are far more precise. */
  stratified?: Counts;
}

export type SamplerObservation<K extends SamplerKey = SamplerKey> = Observation<K> & {
  draws: DrawObservation;
};

/** Checks how the draws were made, batch after batch. */
export interface MethodTally<Batch = DrawBatch> {
  add(batch: Batch, varies: boolean): void;
  checks(): Check[];
}

/** A sampler's batches on one case, and every check that reads them. */
class DrawExperiment implements Experiment {
  readonly law: LawTally;
  first!: DrawBatch;
  private readonly serial: SerialTally;
  private readonly edges: EdgeTally;
  private readonly atoms: AtomTally;
  private resolution: Check[] = [];
  private uniformsBehindImpossible?: number[];

  constructor(
    private readonly runner: CaseRunner,
    private readonly key: DrawKey,
    private readonly laws: CaseLaws,
    private readonly methods: MethodTally[],
  ) {
    this.law = new LawTally(key, laws.law);
    this.serial = new SerialTally(this.law.target, key.dimension);
    this.edges = new EdgeTally(this.law.target, laws.law);
    this.atoms = new AtomTally(key, laws.law);
  }

  async extend(streamName: string): Promise<void> {
    const { runner, key, law } = this;
    const batch = await runner.draw(streamName, key);
    const cells = law.add(batch);
    if (this.first === undefined) {
      this.first = batch;
      this.resolution = measureResolution(batch, key, this.laws.law);
    }
    for (const method of this.methods) method.add(batch, law.varies);
    if (!cells) {
      const { row } = law.impossible!;
      this.uniformsBehindImpossible ??= await uniformsBehind(runner, key, streamName, row);
      return;
    }
    this.serial.add(cells);
    if (!law.varies) return;
    this.edges.add(batch, cells, law.counts);
    this.atoms.add(batch, this.edges.piledEnds(law.counts.size));
  }

  checks(): Check[] {
    const [support, ...fit] = this.law.checks();
    const { counts, varies } = this.law;
    const ends =
      varies && !support.violated ? [...this.edges.checks(counts), ...this.atoms.checks()] : [];
    const rest = support.violated
      ? []
      : [...ends, ...this.resolution, ...this.serial.checks(counts)];
    return [
      { ...support, data: { ...support.data, uniforms: this.uniformsBehindImpossible } },
      ...fit,
      ...rest,
      ...this.methods.flatMap((method) => method.checks()),
    ];
  }
}

const keepsLaw = (checks: Check[]): boolean =>
  checks.every((check) => check.criterion !== 'law' || isPassed(check));

/** Checks the law of a sampler's draws on one case, and its method by the tallies that are given. */
export async function examineDraws(
  runner: CaseRunner,
  key: DrawKey,
  context: CaseContext,
  beginMethods: () => MethodTally[],
): Promise<Examined & { draws: DrawObservation }> {
  const { laws, thorough, isFirst } = context;
  const count = drawsToTellStreams(key.exact ?? key.reference);
  // Each run loads the module anew, but a private generator could keep its state in a global. On
  // the first case, both this run and the next start in a new context.
  const rerunner = isFirst ? runner.afresh() : runner;
  const rerun = count <= runner.batchSize && (await rerunner.draw(RERUN_STREAM, key, { count }));

  const { checks, screen, last } = await decide(
    () => new DrawExperiment(runner, key, laws, beginMethods()),
    thorough,
  );
  const { first } = screen;
  const draws: DrawObservation = {
    ...laws,
    first,
    target: last.law.target,
    counts: last.law.counts,
  };
  if (rerun) checks.splice(1, 0, measureStream(first, rerun, 'law'));

  const takesOneUniform = first.uniforms.least === 1 && first.uniforms.most === 1;
  const lawHolds = keepsLaw(checks);
  if (key.exact && !key.vector && screen.law.varies && takesOneUniform && lawHolds) {
    const strata = await examineStrata(runner, key, key.exact, thorough === true, (batch) => {
      if (screen.law.hasRoundedAtoms) roundToAtoms(batch, laws.law!);
    });
    checks.push(...strata.checks);
    draws.stratified = strata.counts;
  }
  const probes = context.wantsRemark('extreme-uniform') && keepsLaw(checks);
  const uniform = probes && (await troublesomeUniform(runner, key, laws.law));
  const data = { uniform, label: context.label };
  const remarks = uniform ? [{ id: 'extreme-uniform', phrase: 'notes.extremeUniform', data }] : [];
  return { checks, draws, remarks };
}

/** Checks that each draw takes at most, or exactly, the allowed number of uniforms, if one is set. */
export function uniformsTally(
  allowed: number | undefined,
  isExact: boolean = false,
): MethodTally<Pick<DrawBatch, 'uniforms' | 'count'>> {
  let check: Check | undefined;
  return {
    add({ uniforms: { total, least, most }, count }, varies) {
      if (allowed === undefined || check?.violated) return;
      const mean = total / count;
      // A law with one value needs no uniform.
      const violated = most > allowed || (isExact && varies && least === 0);
      const data = { least, most, mean, allowed, isExact, isSteady: least === most };
      check = {
        id: 'uniforms',
        criterion: 'method',
        statistic: mean,
        violated,
        sampleSize: count,
        data,
      };
    },
    checks: () => (check ? [check] : []),
  };
}
