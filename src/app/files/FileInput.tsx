import type { ReactElement } from 'react';
import { reportFailure } from '../engine/live.ts';
import { openFiles } from './openFiles.ts';

const INPUT_ID = 'file-input';
let intent: Parameters<typeof openFiles>[1];

export function chooseFiles(options?: typeof intent): void {
  intent = options;
  document.getElementById(INPUT_ID)?.click();
}

export function FileInput(): ReactElement {
  return (
    <input
      id={INPUT_ID}
      type="file"
      multiple
      hidden
      aria-label="Mesh, field or scene files"
      onChange={({ target }) => {
        const sources = Array.from(target.files ?? [], (file) => ({ name: file.name, data: file }));
        // Choosing the same file again must count as a change.
        target.value = '';
        openFiles(sources, intent).catch(reportFailure);
        intent = undefined;
      }}
    />
  );
}
