import { FolderOpen, Save } from 'lucide-react';
import { lazy } from 'react';
import { useOpened } from '../engine/load.ts';
import { chooseFiles } from '../files/FileInput.tsx';
import { copyLink } from '../persist/link.ts';
import { SaveDialog } from '../persist/SaveDialog.tsx';
import { IS_STANDALONE } from '../persist/standalone.ts';
import type { CommandSections } from './command.ts';

export const FILE_COMMANDS: CommandSections = [
  [
    {
      id: 'open',
      title: 'Open…',
      icon: FolderOpen,
      keys: ['$mod+o'],
      worksWithoutMesh: true,
      run: () => chooseFiles(),
    },
    {
      id: 'recent',
      title: 'Recent scenes…',
      worksWithoutMesh: true,
      disabled: () => IS_STANDALONE && 'Not kept offline',
      Dialog: lazy(() => import('../persist/RecentDialog.tsx')),
    },
    { id: 'replace', title: 'Replace the mesh, keeping the scene…', run: () => chooseFiles({ keepsScene: true }) },
    {
      id: 'hypercube',
      title: 'New hypercube…',
      worksWithoutMesh: true,
      Dialog: lazy(() => import('../dialogs/HypercubeDialog.tsx')),
    },
  ],
  [
    {
      id: 'save',
      title: 'Save scene…',
      icon: Save,
      keys: ['$mod+s'],
      // Not loaded on demand: saving must still work once the server has stopped.
      Dialog: SaveDialog,
    },
    { id: 'offline-page', title: 'Save as an offline page…', Dialog: lazy(() => import('../persist/PageDialog.tsx')) },
    {
      id: 'copy-link',
      title: 'Copy link',
      disabled: () => !useOpened.getState().link && 'Not from the web',
      run: copyLink,
    },
  ],
];
