import type { ReactElement } from 'react';
import type { Figure } from '../../figure/figure.ts';

export function ChartReadout(_: { figure: Figure }): ReactElement | null {
  return null;
}
