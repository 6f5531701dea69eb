import { z } from 'zod';
import { mainMesh } from '../lookup.ts';
import type { Scene } from '../schema.ts';
import type { Paint } from '../values.ts';
import { style } from './commonSchema.ts';
import type { Look } from './model.ts';

const DEFAULT_STYLE = z.object(style('ink')).parse({});

/** A look for what has no style settings of its own. */
export function plainLook(colour: Paint, change: Partial<Look> = {}): Look {
  return { ...DEFAULT_STYLE, colour, legend: false, ...change };
}

/** The groups that a job works on: those in the layer's list of labels, without those hidden in the label tree. */
export function chosenBy(layer: { labels: string }, scene: Scene): { labels: string; hidden: readonly string[] } {
  return { labels: layer.labels, hidden: mainMesh(scene).hidden };
}

export function usesField(paint: Paint): boolean {
  return paint === 'field' || paint === 'flat';
}
