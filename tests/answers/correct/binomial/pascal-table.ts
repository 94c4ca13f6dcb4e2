const tables = new Map();

function masses(n, p) {
  const row = new Float64Array(n + 1);
  row[0] = 1;
  for (let trial = 1; trial <= n; trial++) {
    for (let k = trial; k > 0; k--) row[k] = row[k] * (1 - p) + row[k - 1] * p;
    row[0] *= 1 - p;
  }
  return row;
}

export const sample = (rng, { n, p }) => {
  // n is whole and p is below 1, so their sum names the pair.
  if (!tables.has(n + p)) tables.set(n + p, masses(n, p));
  const row = tables.get(n + p);
  let left = rng();
  let k = 0;
  while (k < n && left > row[k]) left -= row[k++];
  return k;
};
