import { withUnit } from '../../../base/units.ts';
import { fieldText, typedNumber } from '../../../design/parameters/shown.ts';
import { OFFSET_POSITION, OFFSET_MEASURES } from '../../../design/parameters/table-reading.ts';
import { useRefusal, Select, TextInput } from '../../widgets/controls.tsx';
import { ColumnField, OptionalNumber, type SettingsProps } from './table-fields.tsx';

const SHORT_LABELS = {
  stationSpacing: 'Station step',
  waterlineSpacing: 'WL step',
  breadth: 'Breadth',
  designDraft: 'Design draft',
};

/** Commas and semicolons part the entries, and so do spaces in a list of bare numbers. */
const entriesOf = (text: string) =>
  text.split(/^[-\d\s.,;]*$/.test(text) ? /[\s,;]+/ : /[,;]/).filter((entry) => entry.trim());

function NumberList({ label, values, set }: { label: string; values?: number[]; set(values?: number[]): void }) {
  const { apply, refusal } = useRefusal((text) => {
    const numbers = entriesOf(text).map((entry) => typedNumber({ ...OFFSET_POSITION, label }, entry));
    set(numbers.length > 0 ? numbers : undefined);
  });
  const text = values?.map((value) => fieldText(OFFSET_POSITION, value)).join(', ') ?? '';
  return (
    <label className="control" title="In the table's order, with commas between">
      <span>{withUnit(label, OFFSET_POSITION.unit)}</span>
      <TextInput label={label} value={text} placeholder="as labelled" apply={apply} />
      {refusal}
    </label>
  );
}

/** What a table of offsets may leave unsaid. */
export function OffsetsSettings({ options, change }: SettingsProps) {
  return (
    <>
      {(Object.keys(OFFSET_MEASURES) as (keyof typeof OFFSET_MEASURES)[]).map((name) => (
        <OptionalNumber
          key={name}
          parameter={{ ...OFFSET_MEASURES[name], label: SHORT_LABELS[name] }}
          value={options[name]}
          set={(value) => change({ [name]: value })}
        />
      ))}
      <NumberList
        label="Stations at"
        values={options.stationPositions}
        set={(stationPositions) => change({ stationPositions })}
      />
      <NumberList
        label="Waterlines at"
        values={options.waterlineHeights}
        set={(waterlineHeights) => change({ waterlineHeights })}
      />
      <Select
        label="Stations run"
        options={{ '': 'As the table shows', down: 'Down', across: 'Across' }}
        value={options.stationsRun ?? ''}
        set={(way) => change({ stationsRun: way || undefined })}
      />
      <Select
        label="Breadths are"
        options={{ '': 'As headed', half: 'Half-breadths', full: 'Full breadths' }}
        value={options.breadths ?? ''}
        set={(kind) => change({ breadths: kind || undefined })}
      />
      {(['x', 'y', 'z'] as const).map((field) => (
        <ColumnField key={field} field={field} label={field} placeholder="by its heading" {...{ options, change }} />
      ))}
    </>
  );
}
