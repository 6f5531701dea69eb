import { Copy, Download } from 'lucide-react';
import { copyPicture } from '../export/clipboard.ts';
import type { CommandSections } from './command.ts';

export const EXPORT_COMMANDS: CommandSections = [
  [
    {
      id: 'export',
      title: 'Export…',
      icon: Download,
      keys: ['$mod+e'],
      dialog: 'export',
    },
    { id: 'copy-picture', title: 'Copy picture', icon: Copy, run: copyPicture },
  ],
];
