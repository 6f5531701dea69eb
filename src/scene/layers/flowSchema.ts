import { z } from 'zod';

export const DENSITIES = { min: 0.25, max: 4 } as const;

/** Settings that arrows and streamlines share. */
export const flow = {
  /** Spaces them evenly, twice as close at 2 as at 1. Null leaves their places to the mesh's vertices and cells. */
  density: z.number().min(DENSITIES.min).max(DENSITIES.max).nullable().default(null),
  /** A thin rim in a contrasting colour. */
  rim: z.boolean().default(false),
  /** Whether they lie on a raised field, when there is one, or stay on the floor. */
  ridesSurface: z.boolean().default(false),
};
export type FlowSettings = z.infer<z.ZodObject<typeof flow>>;
