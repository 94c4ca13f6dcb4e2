import { normalPdf, type Rng } from 'montegrade/math';

interface Params {
  phi: number;
  stateSd: number;
  noiseSd: number;
  observations: number[];
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

function resample(rng: Rng, particles: number[], weights: number[]): number[] {
  let total = 0;
  const cumulative = weights.map((weight) => (total += weight));
  return particles.map(() => {
    const level = total * rng();
    let low = 0;
    let high = particles.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] < level) low = middle + 1;
      else high = middle;
    }
    return particles[low];
  });
}

export function estimate(
  rng: Rng,
  { phi, stateSd, noiseSd, observations }: Params,
  n: number,
): { value: number } {
  let particles: number[] = new Array(n).fill(0);
  let value = 1;
  for (const y of observations) {
    particles = particles.map((x) => phi * x + stateSd * standardNormal(rng));
    const weights = particles.map((x) => normalPdf((y - x) / noiseSd));
    value *= weights.reduce((sum, weight) => sum + weight, 0) / n;
    particles = resample(rng, particles, weights);
  }
  return { value };
}
