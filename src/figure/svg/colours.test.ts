import { expect, test } from 'vitest';
import { type ScaleSettings, scaleSettingsSchema } from '../../scene/schema.ts';
import { resolveScale } from '../colourScale.ts';
import type { Item } from '../items.ts';
import { NO_DATA_COLOUR } from '../palette.ts';
import { coloured } from './colours.ts';
import { lengthOf } from './polygon.ts';

/** Along a segment 120 pixels long whose values run from −20 to 100: each colour's place in the table, and length. */
function bandsOf(settings: Partial<ScaleSettings>, farWeight = 1): (string | number)[][] {
  const field = { name: 'u', title: 'u', range: { min: -20, max: 100, minPositive: 1 } };
  const scale = resolveScale(scaleSettingsSchema.parse({ ...settings }), field);
  const item = { scale, shape: { valueOffset: -20, valueScale: 120 } } as Item;
  const polygon = [0, 0, 0, 0, 1, 0, 0, 0, 120, 0, 0, farWeight, farWeight, 0, 0, 0];
  const cell = { item, polygon, labelColour: '', hasData: true, mean: 0.5, edges: 0, normal: null };
  return [...coloured(cell, 'field', polygon)].map(([colour, piece]) => [
    colour === NO_DATA_COLOUR ? 'no data' : scale.colours.indexOf(colour),
    Number(lengthOf(piece).toFixed(9)),
  ]);
}

test('values beyond a fixed range take the colours of its ends', () => {
  expect(bandsOf({ bands: 3, min: 0, max: 30 }).flat()).toEqual([0, 30, 1, 10, 2, 80]);
});

test('logarithmic bands end at powers, and leave no data below zero', () => {
  expect(bandsOf({ bands: 2, logarithmic: true }).flat()).toEqual(['no data', 20, 0, 10, 1, 90]);
});

test('in perspective, the half that is farther away is shorter', () => {
  expect(bandsOf({ bands: 2 }, 0.5).flat()).toEqual([0, 80, 1, 40]);
});
