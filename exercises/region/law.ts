import { type Law, ROUNDING, uniformBox } from 'montegrade/laws';

const square = uniformBox([0, 0], [1, 1]);
const NUDGES = [0, -ROUNDING, ROUNDING];

/** Only the support: within it, the reference's draws stand for the law. */
export function law({ inside }: { inside: (x: number, y: number) => boolean }): Law {
  return {
    // Rounding may carry a point just over the edge, so its close neighbours vouch for it.
    contains: (point: ArrayLike<number>) =>
      square.contains(point) &&
      NUDGES.some((dx) => NUDGES.some((dy) => inside(point[0] + dx, point[1] + dy))),
  };
}

export function proposal(): Law {
  return square;
}
