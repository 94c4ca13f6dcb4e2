// Walker's alias method: one uniform picks a column, and its fractional part one of two values.
let table;

function build(probabilities) {
  const keep = Float64Array.from(probabilities, (p: number) => p * probabilities.length);
  const other = Array.from(keep, (_, index) => index);
  const small = other.filter((index) => keep[index] < 1);
  const large = other.filter((index) => keep[index] >= 1);
  while (small.length > 0 && large.length > 0) {
    const [short, tall] = [small.pop(), large.pop()];
    other[short] = tall;
    keep[tall] -= 1 - keep[short];
    (keep[tall] < 1 ? small : large).push(tall);
  }
  return { probabilities, keep, other };
}

export function sample(rng, { values, probabilities }) {
  if (table?.probabilities !== probabilities) table = build(probabilities);
  const scaled = rng() * values.length;
  const column = Math.floor(scaled);
  return values[scaled - column < table.keep[column] ? column : table.other[column]];
}
