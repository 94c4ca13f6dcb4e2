const tables = new Map();

function tableFor(lambda) {
  const table = [Math.exp(-lambda)];
  for (let k = 1, mass = table[0]; k < 300; k++) table.push(table[k - 1] + (mass *= lambda / k));
  tables.set(lambda, table);
  return table;
}

export function sample(rng, { lambda }) {
  const table = tables.get(lambda) ?? tableFor(lambda);
  const u = rng();
  let k = 0;
  while (table[k] < u) k++;
  return k;
}
