import { Copy, Download } from 'lucide-react';
import { lazy } from 'react';
import { copyPicture } from '../export/clipboard.ts';
import type { CommandSections } from './command.ts';

export const EXPORT_COMMANDS: CommandSections = [
  [
    {
      id: 'export',
      title: 'Export…',
      icon: Download,
      keys: ['$mod+e'],
      Dialog: lazy(() => import('../export/ExportDialog.tsx')),
    },
    { id: 'copy-picture', title: 'Copy picture', icon: Copy, run: copyPicture },
  ],
];
