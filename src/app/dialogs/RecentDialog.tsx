import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Hint } from '../controls/Row.tsx';
import { RecentList, useRecent } from './RecentList.tsx';

export default function RecentDialog(): ReactElement {
  const { entries, forget } = useRecent();
  return (
    <Dialog
      title="Recent scenes"
      width={560}
      actions={
        <Button isDisabled={!entries?.length} onPress={() => forget(entries ?? [])}>
          Forget all
        </Button>
      }
    >
      <div className="form">
        <RecentList entries={entries} forget={forget} />
        <Hint>
          {entries?.length === 0 && 'There are none. '}
          This browser keeps the scenes that you open, with their meshes. To keep one for good, save it to a file.
        </Hint>
      </div>
    </Dialog>
  );
}
