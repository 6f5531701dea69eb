import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Scene } from '../../scene/schema.ts';
import { messageOf } from '../../text/messageOf.ts';
import type { MeshInput } from '../../workers/protocol.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Row } from '../controls/Row.tsx';
import { TextInput } from '../controls/TextInput.tsx';
import { download, fileStem } from '../export/download.ts';
import { edit } from '../studio/actions/edit.ts';
import { useScene, useStudio } from '../studio/hooks.ts';
import './saving.css';
import type { Packing } from '../storage/writeScene.ts';

interface Props {
  readonly title: string;
  readonly extension: string;
  readonly children: ReactNode;
  write(scene: Scene, input: MeshInput, packing: Packing): Blob | Promise<Blob>;
}

/** Writes the open scene to a file, with progress. Closing the dialog cancels. */
export function WritingDialog({ title, extension, children, write }: Props): ReactElement {
  const studio = useStudio();
  const sceneTitle = useScene((scene) => scene.title);
  const [fraction, setFraction] = useState<number | null>(null);
  const [fault, setFault] = useState('');
  const writing = useRef<AbortController>(null);
  useEffect(() => () => writing.current?.abort(), []);

  async function run(): Promise<void> {
    const { input } = studio.scheduler.state;
    if (!input) return;
    writing.current = new AbortController();
    const { signal } = writing.current;
    const name = `${fileStem(studio)}.${extension}`;
    setFault('');
    setFraction(0);
    try {
      const blob = await write(studio.history.scene, input, { signal, onProgress: setFraction });
      if (signal.aborted) return;
      download(blob, name);
      studio.ui.openDialog(null);
    } catch (error) {
      setFault(messageOf(error));
      setFraction(null);
    }
  }

  return (
    <Dialog
      title={title}
      actions={
        <>
          {fraction !== null && <progress className="writing" aria-label="Compressing" value={fraction} />}
          <Button look="primary" isDisabled={fraction !== null} onPress={run}>
            Save
          </Button>
        </>
      }
    >
      <div className="form">
        <Row label="Title">
          <TextInput
            label="Title"
            value={sceneTitle}
            placeholder={fileStem(studio)}
            onCommit={(text) => edit(studio, (scene) => Object.assign(scene, { title: text.trim() }))}
          />
        </Row>
        {children}
        {fault && (
          <p className="note error" role="alert">
            {fault}
          </p>
        )}
      </div>
    </Dialog>
  );
}
