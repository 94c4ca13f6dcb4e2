// The cases give closed forms. Here they are compared with Simpson's rule on each definition.
import { normalPdf } from 'montegrade/math';

const load = (path) => jest.requireActual(`../../${path}`);
const PANELS = 20_000;
// Relative. The kink of an option's payoff limits Simpson's rule to about this.
const PRECISION = 1e-6;

function integral(f, from = 0, to = 1) {
  const width = (to - from) / PANELS;
  let total = 0;
  for (let panel = 0; panel < PANELS; panel++) {
    const left = from + panel * width;
    total += f(left) + 4 * f(left + width / 2) + f(left + width);
  }
  return (total * width) / 6;
}

const casesOf = (id) => [
  ...load(`exercises/${id}/exercise.json`).cases,
  ...load(`reference/${id}/reference.json`).hiddenCases,
];
const expectClose = (seen, expected) =>
  expect(Math.abs(seen / expected - 1)).toBeLessThan(PRECISION);

test.each(['antithetic', 'control-variate', 'stratified'])('%s has the right integrals', (id) => {
  const functions = { ...load(`exercises/${id}/functions`), ...load(`reference/${id}/functions`) };
  for (const { params, value, plainVariance } of casesOf(id)) {
    const g = functions[params.g.$function];
    expectClose(value, integral(g));
    expectClose(
      plainVariance,
      integral((x) => (g(x) - value) ** 2),
    );
    if (params.h) expectClose(params.hMean, integral(functions[params.h.$function]));
  }
});

test('rare-event has the tails of the normal law', () => {
  for (const { params, value, plainVariance } of casesOf('rare-event')) {
    expectClose(value, integral(normalPdf, params.t, params.t + 10));
    expectClose(plainVariance, value * (1 - value));
  }
});

test('option-price has the discounted mean payoff', () => {
  for (const { params, value } of casesOf('option-price')) {
    const { spot, strike, rate, volatility, T } = params;
    const price = (z) =>
      spot * Math.exp((rate - volatility ** 2 / 2) * T + volatility * Math.sqrt(T) * z);
    const payoff = integral((z) => Math.max(price(z) - strike, 0) * normalPdf(z), -10, 10);
    expectClose(value, Math.exp(-rate * T) * payoff);
  }
});
