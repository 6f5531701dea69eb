import { type ReactElement, useState } from 'react';
import { useStore } from 'zustand';
import { MOST_EMBEDDED_MB } from '../../scene/file/readScene.ts';
import { sourceName } from '../../scene/sourceName.ts';
import { formatBytes } from '../../text/numbers.ts';
import { CheckRow } from '../controls/Choice.tsx';
import { Hint } from '../controls/Row.tsx';
import { inputBytes } from '../storage/bytes.ts';
import { sceneWithMesh, sceneWithoutMesh } from '../storage/writeScene.ts';
import { useSceneMesh, useStudio } from '../studio/hooks.ts';
import { WritingDialog } from './WritingDialog.tsx';

export function SaveDialog(): ReactElement {
  const bytes = useStore(useStudio().scheduler.store, ({ input }) => (input ? inputBytes(input) : 0));
  const source = useSceneMesh((mesh) => mesh.source);
  const [hasMesh, setHasMesh] = useState(bytes > 0 && bytes <= MOST_EMBEDDED_MB * 1e6);
  const without = {
    files: `The scene opens on the mesh that is open or dropped with it, or else asks for ${sourceName(source)}.`,
    urls: `The scene holds the address of ${sourceName(source)}.`,
    hypercube: 'The hypercube is built again when the scene opens.',
  };
  return (
    <WritingDialog
      title="Save scene"
      extension="simesh"
      write={(scene, input, packing) =>
        hasMesh ? sceneWithMesh(scene, input, packing) : sceneWithoutMesh(scene, input)
      }
    >
      {bytes > 0 && <CheckRow label="Include the mesh and its fields" value={hasMesh} onChange={setHasMesh} />}
      <Hint>
        {hasMesh
          ? `The files (${formatBytes(bytes)}) are compressed into the scene, which holds up to ${MOST_EMBEDDED_MB} MB.`
          : without[source.kind]}
      </Hint>
    </WritingDialog>
  );
}
