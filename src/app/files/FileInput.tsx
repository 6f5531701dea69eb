import type { ReactElement } from 'react';
import { openFiles } from './openFiles.ts';

const INPUT_ID = 'file-input';
let intent: Parameters<typeof openFiles>[1];

function forgetIntent(): void {
  intent = undefined;
}

export function chooseFiles(options?: typeof intent): void {
  intent = options;
  const input = document.getElementById(INPUT_ID);
  // React has no cancel event for inputs.
  input?.addEventListener('cancel', forgetIntent, { once: true });
  input?.click();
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
        openFiles(sources, intent);
        forgetIntent();
      }}
    />
  );
}
