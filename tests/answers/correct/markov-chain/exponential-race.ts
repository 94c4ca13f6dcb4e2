export function sample(rng, { P, start, n }) {
  let state = start;
  return new Uint8Array(n).map(() => {
    const clocks = P[state].map((p) => -Math.log(rng()) / p);
    return (state = clocks.indexOf(Math.min(...clocks)));
  });
}
