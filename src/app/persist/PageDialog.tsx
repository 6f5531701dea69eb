import type { ReactElement } from 'react';
import { Hint } from '../controls/Row.tsx';
import { MOST_EMBEDDED_MB } from './readScene.ts';
import { standalonePage } from './standalone.ts';
import { WritingDialog } from './WritingDialog.tsx';
import { sceneWithMesh } from './writeScene.ts';

export default function PageDialog(): ReactElement {
  return (
    <WritingDialog
      title="Save as an offline page"
      extension="html"
      write={(scene, input, packing) => standalonePage(() => sceneWithMesh(scene, input, packing))}
    >
      <Hint>
        One HTML file with the whole app, this scene, and the mesh with all its fields (up to {MOST_EMBEDDED_MB} MB
        compressed). It opens without a network, and can still be turned, sliced and probed.
      </Hint>
    </WritingDialog>
  );
}
