export interface Chart {
  readonly title: string;
  readonly xLabel: string;
  readonly length: number;
  /** Unbroken stretches of the curve, as x, y, x, y… */
  readonly runs: readonly Float64Array[];
}
