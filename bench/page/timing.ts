import { median, range } from 'd3-array';
import work from '../work.json';

export interface Timing {
  readonly ms: number;
  /** Numbers that a peer must find too. */
  readonly answers: readonly number[];
}

export function steps({ from, to, count }: Record<'from' | 'to' | 'count', number>): number[] {
  return range(count).map((i) => from + (i * (to - from)) / (count - 1));
}

/** The median time of one run of each case, with no warm-up. */
export function medianMs<Case>(run: (item: Case) => unknown, cases: readonly Case[]): number {
  const times = cases.map((item) => {
    const start = performance.now();
    run(item);
    return performance.now() - start;
  });
  return median(times) ?? Number.NaN;
}

/** One untimed round, which warms caches and gives the answers, then the timed ones. */
export function sweep<Case, Result>(
  run: (item: Case) => Result,
  cases: readonly Case[],
  describe: (result: Result) => number[] = () => [],
): Timing {
  const answers = cases.flatMap((item) => describe(run(item)));
  return {
    ms: medianMs(
      run,
      range(work.rounds).flatMap(() => cases),
    ),
    answers,
  };
}

/** The time of a first and only run, as a user meets it. */
export function once(run: () => unknown): Timing {
  return { ms: medianMs(run, [0]), answers: [] };
}
