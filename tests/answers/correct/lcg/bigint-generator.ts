function* states({ a, c, m, seed }) {
  for (let x = BigInt(seed); ;) yield (x = (BigInt(a) * x + BigInt(c)) % BigInt(m));
}

export const lcg = (generator, n) => {
  const source = states(generator);
  const values = [];
  while (values.length < n) values.push(Number(source.next().value) * (1 / generator.m));
  return values;
};
