import { fails, failureOf } from '../observation';
import {
  drawable,
  labelled,
  type Layer,
  padded,
  type Picture,
  type Plot,
  plot,
} from '../shared/plots/picture';
import { isWrong, summaryPlots, tellingSummary } from '../summaries/explain';
import { expectedRate } from './diagnosis';
import type { KernelObservation } from './examine-steps';

/** A trace, the acceptance rate, and the laws of the state and of the step: the wrong one first. */
export function chainPictures(observations: KernelObservation[]): Picture[] {
  const failing = (id: string): KernelObservation | undefined =>
    observations.find((one) => failureOf(one, id));
  const on =
    failing('support') ?? failing('target') ?? observations.find(fails) ?? observations.at(0);
  if (!on) return [];
  const { target, transition } = on.chains;
  const [, ...ofStep] = transition;
  const state = summaryPlots(on, tellingSummary(target) ?? target[0]).slice(0, 1);
  const wrongStep = ofStep.find(isWrong) ?? ofStep.at(0);
  const step = wrongStep ? summaryPlots(on, wrongStep).slice(0, 1) : [];
  const [trace, reference] = tracePlots(on);
  if (on.key.goal) {
    const plots = failureOf(on, 'support', 'target')
      ? [...state, trace, reference]
      : [jumpPlot(on), trace, reference, ...state];
    return labelled(plots, on, fails(on));
  }
  const canStay = expectedRate(on) < 1 || on.chains.rate < 1;
  const acceptance = canStay ? [acceptancePlot(on)] : [];
  if (failureOf(on, 'target'))
    return labelled([...state, trace, ...acceptance, reference, ...step], on, true);
  const plots =
    failureOf(on, 'transition') && !failureOf(on, 'moves')
      ? [...acceptance, ...step, trace, reference, ...state]
      : [trace, reference, ...acceptance, ...state, ...step];
  return labelled(plots, on, fails(on));
}

function tracePlots(on: KernelObservation): Plot[] {
  const { key, chains } = on;
  const states = [...chains.trace, ...key.trace].filter(Number.isFinite);
  const y = padded(drawable({ low: Math.min(...states), high: Math.max(...states) }), 0.05);
  const draw = (kind: string, role: Layer['role'], trace: number[], rate: number): Plot =>
    plot({
      kind,
      x: { low: 0, high: key.trace.length - 1, format: 'whole' },
      y,
      layers: [
        { mark: 'line', role, isThin: true, points: trace.flatMap((state, step) => [step, state]) },
      ],
      facts: { rate, isVector: key.dimension > 1, isStopped: trace.length === 0 },
    });
  return [
    draw('trace', 'observed', chains.trace, chains.rate),
    draw('traceOfReference', 'expected', key.trace, expectedRate(on)),
  ];
}

function acceptancePlot(on: KernelObservation): Plot {
  const { key, chains } = on;
  const bars = chains.acceptance.flatMap((rate, zone) => [zone + 0.6, 0, zone + 1.4, rate]);
  const rings = key.acceptance.flatMap((rate, zone) => [zone + 1, rate]);
  return plot({
    kind: 'acceptance',
    x: {
      low: 0.4,
      high: key.acceptance.length + 0.6,
      ticks: key.acceptance.map((_, zone) => zone + 1),
    },
    y: { low: 0, high: 1.05, format: 'percent' },
    layers: [
      { mark: 'boxes', role: 'observed', name: 'steps', points: bars },
      { mark: 'rings', role: 'expected', name: 'reference', points: rings },
    ],
    facts: { rate: chains.rate, expected: expectedRate(on), isVector: key.dimension > 1 },
  });
}

/** How far each coordinate and each summary moves for its cost, against the goal. */
function jumpPlot({ key, chains: { jumps = [] } }: KernelObservation): Plot {
  const least = key.goal!.jump;
  const bars = (isEnough: boolean): number[] =>
    jumps.flatMap((jump, at) => (jump >= least === isEnough ? [at + 0.6, 0, at + 1.4, jump] : []));
  const x = { low: 0.2, high: jumps.length + 0.8 };
  return plot({
    kind: 'jumps',
    x: { ...x, ticks: jumps.map((_, at) => at + 1) },
    y: { low: 0, high: 1.15 * Math.max(least, ...jumps.filter(Number.isFinite)) },
    layers: [
      { mark: 'boxes', role: 'observed', name: 'farEnough', points: bars(true) },
      { mark: 'boxes', role: 'excess', name: 'tooNear', points: bars(false) },
      { mark: 'line', role: 'expected', name: 'goal', points: [x.low, least, x.high, least] },
    ],
    facts: { dimension: key.dimension, hasSummaries: jumps.length > key.dimension },
  });
}
