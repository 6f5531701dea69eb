import { z } from 'zod';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { preferences } from '../shell/preferences.ts';

export const PIXELS = { least: 64, mostAlongSide: 16_384, mostInAll: 100e6 };
export const TEXT_POINTS = { least: 5, most: 14 };

const side = z.int().min(PIXELS.least).max(PIXELS.mostAlongSide);

const settingsSchema = z.object({
  format: z.enum(['png', 'svg', 'vtu', 'msh', 'csv']).default('png'),
  size: z.enum(['screen', 'column', 'page', 'pixels']).default('page'),
  dpi: z.literal([150, 300, 600, 1200]).default(300),
  /** Of the text in print. */
  points: z.number().min(TEXT_POINTS.least).max(TEXT_POINTS.most).default(8),
  width: side.default(1920),
  /** Null follows the picture. */
  height: side.nullable().default(null),
  isTransparent: z.boolean().default(false),
});

export type Settings = z.infer<typeof settingsSchema>;

function remembered(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(preferences.getItem('export') ?? '{}'));
  } catch {
    return settingsSchema.parse({});
  }
}

/** The last choices, so that the figures of one paper come out alike. */
export const useSettings = create<Settings>(remembered);

export function changeSettings(change: Partial<Settings>): void {
  if (shallow(useSettings.getState(), { ...useSettings.getState(), ...change })) return;
  useSettings.setState(change);
  preferences.setItem('export', JSON.stringify(useSettings.getState()));
}
