import type { ProfileReport } from '../../../workers/jobs/profile.ts';

export interface Chart extends ProfileReport {
  readonly xLabel: string;
  readonly logValues: boolean;
  readonly logDistance: boolean;
}
