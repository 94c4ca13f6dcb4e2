import { groupBy } from '../common/group-by';
import { formatNumber } from '../common/language';
import type { CheckResult } from '../common/results';
import type { Say } from '../common/wording';

/** One check, over all the cases that it ran on. */
export interface TestGroup {
  name: string;
  asks: string;
  passed: boolean;
  passedCases: number;
  /** Only the first that fails is unfolded: one fault often fails several. */
  open: boolean;
  hasNumbers: boolean;
  rows: TestRow[];
}

interface TestRow {
  case: string;
  passed: boolean;
  numbers: string[];
  message?: string;
}

export function testGroupsOf(checks: CheckResult[], say: Say): TestGroup[] {
  const firstFailed = checks.find((check) => !check.passed)?.id;
  return [...groupBy(checks, (check) => check.id)].map(([id, own]) => {
    const hasNumbers = own.some((check) => (check.statistic ?? check.pValue) !== undefined);
    return {
      name: say(`checks.${id}.name`),
      asks: say(`checks.${id}.asks`),
      passed: own.every((check) => check.passed),
      passedCases: own.filter((check) => check.passed).length,
      open: id === firstFailed,
      hasNumbers,
      rows: own.map((check) => ({
        case: check.case,
        passed: check.passed,
        numbers: hasNumbers ? numbersOf(check, say) : [],
        message: check.passed ? undefined : check.message,
      })),
    };
  });
}

// Below this a p-value underflows, or its digits mean nothing.
const SMALLEST_P = 1e-99;

function numbersOf({ statistic, pValue, threshold, sampleSize }: CheckResult, say: Say): string[] {
  const format = (value: number | undefined, digits: number): string =>
    typeof value === 'number' ? formatNumber(value, say.language, digits).replace(/^1×/, '') : '–';
  const tiny = pValue !== undefined && pValue < SMALLEST_P;
  const p = tiny ? `<\u00A0${format(SMALLEST_P, 1)}` : format(pValue, 2);
  return [format(statistic, 3), p, format(threshold, 2), format(sampleSize, 3)];
}
