import { z } from 'zod';
import type { Scene } from '../scene/schema.ts';
import type { Paint } from '../scene/values.ts';
import { style } from './commonSchema.ts';
import type { Look } from './kind.ts';

const DEFAULT_STYLE = z.object(style('ink')).parse({});

/** A look for what has no style settings of its own. */
export function plainLook(colour: Paint, change: Partial<Look> = {}): Look {
  return { ...DEFAULT_STYLE, colour, legend: false, ...change };
}

/** A job's choice of groups: the layer's labels, less those hidden in the label tree. */
export function chosenBy(layer: { labels: string }, scene: Scene): { labels: string; hidden: readonly string[] } {
  return { labels: layer.labels, hidden: scene.hidden };
}
