import { FolderOpen } from 'lucide-react';
import { lazy } from 'react';
import { chooseFiles } from '../files/FileInput.tsx';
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
    { id: 'replace', title: 'Replace the mesh, keeping the scene…', run: () => chooseFiles({ keepsScene: true }) },
    {
      id: 'hypercube',
      title: 'New hypercube…',
      worksWithoutMesh: true,
      Dialog: lazy(() => import('../dialogs/HypercubeDialog.tsx')),
    },
  ],
];
