import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { DataForm } from './DataForm.tsx';
import { PictureForm } from './PictureForm.tsx';
import { changeSettings, useSettings } from './settings.ts';
import './export.css';

const FORMATS = { Picture: ['png', 'svg'], Data: ['vtu', 'msh', 'csv'] } as const;

export default function ExportDialog(): ReactElement {
  const format = useSettings((settings) => settings.format);
  return (
    <Dialog title="Export" width={900}>
      <div className="export">
        <div className="export-formats">
          {Object.entries(FORMATS).map(([title, formats]) => (
            <fieldset key={title}>
              <legend>{title}</legend>
              {formats.map((each) => (
                <Button key={each} isPressed={each === format} onPress={() => changeSettings({ format: each })}>
                  {each.toUpperCase()}
                </Button>
              ))}
            </fieldset>
          ))}
        </div>
        {format === 'png' || format === 'svg' ? <PictureForm /> : <DataForm format={format} />}
      </div>
    </Dialog>
  );
}
