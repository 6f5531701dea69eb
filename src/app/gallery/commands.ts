import type { CommandSections } from '../commands/command.ts';
import { openSample, SAMPLES } from './samples.ts';

export const SAMPLE_COMMANDS: CommandSections = [
  SAMPLES.map((sample) => ({
    id: `sample-${sample.id}`,
    title: sample.title,
    worksWithoutMesh: true,
    run: () => openSample(sample),
  })),
];
