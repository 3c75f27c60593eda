import { useState } from 'react';
import { nameOf } from '../../../design/name.ts';
import { FORMATS, TABLE_NAMES, type ExportOptions, type FormatName } from '../../../files/export/formats.ts';
import { activeCase, shownFile, useEditor } from '../../editor/editor.ts';
import { useCamera } from '../../scene/camera.ts';
import { download } from '../../shell/download.ts';
import { NumberInput, Select } from '../../widgets/controls.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';

const PIXELS = { unit: 'px', min: 16, max: 8192, step: 1, whole: true };

export default function ExportDialog() {
  const design = useEditor(shownFile);
  const loadCase = useEditor((state) => activeCase(state)?.loadCase);
  const photograph = useCamera((state) => state.photograph);
  const [table, setTable] = useState<NonNullable<ExportOptions['table']>>('weights');
  const [size, setSize] = useState({ width: 3840, height: 2160 });
  const [error, setError] = useState('');

  function save(extension: string, make: () => Promise<string | Uint8Array | Blob>, suffix = ''): void {
    setError('');
    make().then(
      (content) => download(`${design.name} ${suffix}`, extension, content as BlobPart),
      (cause: Error) => setError(cause.message),
    );
  }
  const suffixes: Partial<Record<FormatName, string>> = { csv: table, gdf: loadCase?.id, dat: loadCase?.id };

  return (
    <Dialog title="Export">
      <div className="exports">
        {(Object.keys(FORMATS) as FormatName[])
          .filter((format) => format !== 'json' && (format !== 'dat' || design.stationKeeping))
          .map((format) => (
            <div key={format}>
              <button
                onClick={() =>
                  save(format, () => FORMATS[format].write(design, { table, caseId: loadCase?.id }), suffixes[format])
                }
              >
                {format.toUpperCase()}
              </button>
              <span>
                {FORMATS[format].holds}
                {(format === 'gdf' || format === 'dat') && loadCase && `: ${nameOf(loadCase)}`}
              </span>
              {format === 'csv' && <Select label="Table" options={TABLE_NAMES} value={table} set={setTable} />}
            </div>
          ))}
        <div>
          <button
            disabled={!photograph}
            onClick={() => photograph && save('png', () => photograph(size.width, size.height))}
          >
            PNG
          </button>
          <span>The view</span>
          <NumberInput
            parameter={{ ...PIXELS, label: 'Width' }}
            value={size.width}
            set={(width) => setSize({ ...size, width })}
          />
          <NumberInput
            parameter={{ ...PIXELS, label: 'Height' }}
            value={size.height}
            set={(height) => setSize({ ...size, height })}
          />
        </div>
      </div>
      {error && (
        <p role="alert" className="failed">
          {error}
        </p>
      )}
    </Dialog>
  );
}
