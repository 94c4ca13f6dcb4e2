// Fair coins alone: the k-th binary digit of p is returned with probability 2⁻ᵏ.
export function sample(rng, params) {
  for (let rest = params.p; ;) {
    const digit = rest >= 0.5 ? 1 : 0;
    if (rng() < 0.5) return digit;
    rest = 2 * rest - digit;
  }
}
