import type { Manifest } from '../course/exercise';
import type { DrawBatch } from '../sandbox/task';
import type { Measure } from './finding';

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
