import type { Manifest } from '../../common/exercise';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { DrawBatch } from '../../sandbox/task';
import type { CaseLaws } from '../case-laws';
import { decide, type Experiment, type Finding, type Measure, settle } from '../check';
import type { DrawKey } from '../key';
import type { DrawObservation } from '../observation';
import { RejectionTally } from '../rejection/checks';
import { drawsToTellStreams, measureStream } from '../shared/stream';
import { LawTally } from './checks/law';
import { measureResolution } from './checks/resolution';
import { SerialTally } from './checks/serial';
import { examineStrata } from './checks/stratified';
import { uniformsBehind } from './probes';

/** A sampler's batches on one case, and every check that reads them. */
class DrawExperiment implements Experiment {
  readonly law: LawTally;
  first!: DrawBatch;
  private readonly serial: SerialTally;
  private readonly rejection?: RejectionTally;
  private resolution: Measure[] = [];
  private uniforms: Measure[] = [];
  private uniformsBehindImpossible?: number[];

  constructor(
    private readonly runner: CaseRunner,
    private readonly key: DrawKey,
    private readonly laws: CaseLaws,
  ) {
    this.law = new LawTally(key, laws.law);
    this.serial = new SerialTally(this.law.target, key.dimension);
    this.rejection = key.rejection && new RejectionTally(key.rejection, laws.proposal);
  }

  async extend(streamName: string): Promise<void> {
    const { runner, key, law } = this;
    const batch = await runner.draw(streamName, key);
    if (this.first === undefined) {
      this.first = batch;
      this.resolution = measureResolution(batch, key, this.laws.law);
    }
    if (!this.uniforms[0]?.violated) {
      this.uniforms = measureUniforms(runner.manifest, batch, law.varies);
    }
    if (batch.rejection) this.rejection?.add(batch.rejection);
    const cells = law.add(batch);
    if (cells) this.serial.add(cells);
    else
      this.uniformsBehindImpossible ??= await uniformsBehind(
        runner,
        key,
        streamName,
        law.impossible!.row,
      );
  }

  measures(): Measure[] {
    const [support, ...fit] = this.law.measures();
    const rest = support.violated
      ? []
      : [...this.resolution, ...this.serial.measures(this.law.counts)];
    return [
      { ...support, data: { ...support.data, uniforms: this.uniformsBehindImpossible } },
      ...fit,
      ...rest,
      ...this.uniforms,
      ...(this.rejection?.measures() ?? []),
    ];
  }
}

export async function examineDraws(
  runner: CaseRunner,
  key: DrawKey,
  laws: CaseLaws,
  { thorough, isFirst }: { thorough: boolean; isFirst: boolean },
): Promise<{ findings: Finding[]; draws: DrawObservation }> {
  const count = drawsToTellStreams(key.exact ?? key.reference);
  // Each run loads the module anew, but a private generator could keep its state in a global. On
  // the first case, both this run and the next start in a new context.
  const rerunner = isFirst ? runner.afresh() : runner;
  const rerun = count <= runner.batchSize && (await rerunner.draw('twin', key, { count }));

  const { findings, screen, last } = await decide(
    () => new DrawExperiment(runner, key, laws),
    thorough,
  );
  const { first } = screen;
  const draws: DrawObservation = {
    ...laws,
    first,
    target: last.law.target,
    counts: last.law.counts,
  };
  if (rerun) findings.splice(1, 0, settle(measureStream(first, rerun, 'law')));

  const takesOneUniform = first.uniforms.least === 1 && first.uniforms.most === 1;
  const lawHolds = findings.every(({ criterion, passed }) => passed || criterion !== 'law');
  if (key.exact && !key.vector && screen.law.varies && takesOneUniform && lawHolds) {
    const strata = await examineStrata(runner, key, key.exact, thorough);
    findings.push(...strata.findings);
    draws.stratified = strata.counts;
  }
  return { findings, draws };
}

/** Whether each draw kept to the number of uniforms that the exercise allows, if it sets one. */
export function measureUniforms(manifest: Manifest, batch: DrawBatch, varies: boolean): Measure[] {
  const isExact = manifest.kind === 'inversion';
  const allowed = isExact ? 1 : manifest.maxUniforms;
  if (allowed === undefined) return [];
  const { total, least, most } = batch.uniforms;
  const mean = total / batch.count;
  // A law with one value needs no uniform.
  const violated = most > allowed || (isExact && varies && least === 0);
  const data = { least, most, mean, allowed, isExact, isSteady: least === most };
  return [
    {
      id: 'uniforms',
      criterion: 'method',
      statistic: mean,
      violated,
      sampleSize: batch.count,
      data,
    },
  ];
}
