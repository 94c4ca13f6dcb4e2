import type { Finding, Measure } from '../checks/finding';
import { LawTally } from '../checks/law-tally';
import type { DrawObservation } from '../checks/observation';
import { RejectionTally } from '../checks/rejection';
import { measureResolution } from '../checks/resolution';
import { SerialTally } from '../checks/serial';
import { drawsToTellStreams, measureStream } from '../checks/stream';
import { measureUniforms } from '../checks/uniforms';
import type { DrawKey } from '../keys/key';
import type { CaseLaws } from '../keys/laws';
import type { CaseRunner } from '../sandbox/case-runner';
import type { DrawBatch } from '../sandbox/task';
import { examineStrata } from './examine-strata';
import { uniformsBehind } from './probes';
import { decide, type Experiment, settle } from './stages';

/** A sampler's batches on one case, and every check that reads them. */
class DrawExperiment implements Experiment {
  readonly law: LawTally;
  first!: DrawBatch;
  private readonly serial: SerialTally;
  private readonly rejection?: RejectionTally;
  private resolution: Measure[] = [];
  private uniforms: Measure[] = [];
  private culprits?: number[];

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
    else this.culprits ??= await uniformsBehind(runner, key, streamName, law.impossible!.row);
  }

  measures(): Measure[] {
    const [support, ...fit] = this.law.measures();
    const rest = support.violated
      ? []
      : [...this.resolution, ...this.serial.measures(this.law.counts)];
    return [
      { ...support, data: { ...support.data, uniforms: this.culprits } },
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
  const twinRunner = isFirst ? runner.afresh() : runner;
  const twin = count <= runner.batchSize && (await twinRunner.draw('twin', key, { count }));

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
  if (twin) findings.splice(1, 0, settle(measureStream(first, twin, 'law')));

  const takesOneUniform = first.uniforms.least === 1 && first.uniforms.most === 1;
  const lawHolds = findings.every(({ criterion, passed }) => passed || criterion !== 'law');
  if (key.exact && !key.vector && screen.law.varies && takesOneUniform && lawHolds) {
    const strata = await examineStrata(runner, key, key.exact, thorough);
    findings.push(...strata.findings);
    draws.stratified = strata.counts;
  }
  return { findings, draws };
}
