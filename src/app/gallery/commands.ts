import { lazy } from 'react';
import type { Command, CommandSections } from '../commands/command.ts';
import { openUrls } from '../files/openUrls.ts';
import { IS_STANDALONE } from '../persist/standalone.ts';
import { SAMPLE_MESHES } from './samples.ts';

const AVAILABILITY = { worksWithoutMesh: true, disabled: () => IS_STANDALONE && 'Not kept offline' };

export const GALLERY_COMMAND: Command = {
  id: 'gallery',
  title: 'Gallery…',
  ...AVAILABILITY,
  Dialog: lazy(() => import('./GalleryDialog.tsx')),
};

export const SAMPLE_COMMANDS: CommandSections = [
  [GALLERY_COMMAND],
  SAMPLE_MESHES.map(({ id, title, url }) => ({
    id: `sample-${id}`,
    title,
    ...AVAILABILITY,
    run: () => openUrls([url]),
  })),
];
