import { SAMPLE_MESHES } from '../gallery/samples.ts';
import { IS_STANDALONE } from '../storage/standalone.ts';
import { openUrls } from '../studio/opening/openUrls.ts';
import type { Command, CommandSections } from './command.ts';

const AVAILABILITY = { worksWithoutMesh: true, disabled: () => IS_STANDALONE && 'Not kept offline' };

const GALLERY_COMMAND: Command = {
  id: 'gallery',
  title: 'Gallery…',
  ...AVAILABILITY,
  dialog: 'gallery',
};

export const SAMPLE_COMMANDS: CommandSections = [
  [GALLERY_COMMAND],
  SAMPLE_MESHES.map(({ id, title, url }) => ({
    id: `sample-${id}`,
    title,
    ...AVAILABILITY,
    run: (studio) => openUrls(studio, [url]),
  })),
];
