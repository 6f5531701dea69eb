import type { ReactElement } from 'react';
import { useStudio } from '../studio/hooks.ts';
import { openFiles } from '../studio/opening/openFiles.ts';

const INPUT_ID = 'file-input';
const KEEPS_SCENE = 'data-keeps-scene';
/** Opens the browser's file chooser. The input itself remembers what the files are wanted for. */
export function chooseFiles({ keepsScene = false } = {}): void {
  const input = document.getElementById(INPUT_ID);
  if (!input) return;
  input.toggleAttribute(KEEPS_SCENE, keepsScene);
  // React has no cancel event for inputs.
  input.addEventListener('cancel', () => input.removeAttribute(KEEPS_SCENE), { once: true });
  input.click();
}

export function FileInput(): ReactElement {
  const studio = useStudio();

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
        openFiles(studio, sources, { keepsScene: target.hasAttribute(KEEPS_SCENE) });
        target.removeAttribute(KEEPS_SCENE);
      }}
    />
  );
}
