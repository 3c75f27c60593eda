import { quantity, figure, metres } from '../../../base/units.ts';
import { patched } from '../../../design/edits/fields.ts';
import { fitBlockCoefficient } from '../../../design/edits/fit-block.ts';
import { setForecastle } from '../../../design/edits/forecastle.ts';
import { reshapeHull, resizeHull } from '../../../design/edits/hull.ts';
import { changeMooringKind, MOORING_LABELS, setMooring } from '../../../design/edits/mooring.ts';
import { blockCoefficient, designDraft, hullGeometry } from '../../../design/hull.ts';
import { BLOCK_COEFFICIENT, DIMENSIONS, FORECASTLE, FORM, MOONPOOL } from '../../../design/parameters/hull.ts';
import type { Design, Hull, Mooring } from '../../../design/schema.ts';
import { capacityOf } from '../../../design/tanks.ts';
import { barrelWords, totalMassWords } from '../../../report/words.ts';
import { lightshipOf } from '../../../weights/totals.ts';
import { choice, note, number, numbers, reading, type Field, type Form } from '../../shell/inspector/fields.ts';

const dimensionFields = ({ hull }: Design): Field[] =>
  numbers(DIMENSIONS, hullGeometry(hull), resizeHull).map((field) => ({ ...field, isTrusted: true }));

function formFields(design: Design): Field[] {
  const { hull } = design;
  const draft = designDraft(design);
  const block = blockCoefficient(hullGeometry(hull), draft);
  if (hull.kind === 'mesh') {
    return [
      reading('Block coefficient', figure(block, 3)),
      note(`A mesh of ${figure(hull.triangles.length / 3)} triangles.`),
    ];
  }
  return [
    ...numbers(FORM, hull, (base, changes) => reshapeHull(base, patched<Hull>(base.hull, changes))),
    number({ ...BLOCK_COEFFICIENT, label: 'Fit to block coefficient' }, block, fitBlockCoefficient, (base) => base),
    note(`Shows Cb at ${metres(draft)} draft. Type a target and the form is solved for it.`),
  ];
}

function mooringFields({ hull: { mooring } }: Design): Field[] {
  const kinds = choice<Mooring['kind'] | 'none'>(
    'Type',
    { none: 'None', ...MOORING_LABELS },
    mooring?.kind ?? 'none',
    (base, kind) =>
      kind === 'none' ? reshapeHull(base, patched(base.hull, { mooring: undefined })) : changeMooringKind(base, kind),
  );
  if (mooring?.kind !== 'internal-turret') return [kinds];
  return [kinds, ...numbers(MOONPOOL, mooring, (base, changes) => setMooring(base, { ...mooring, ...changes }))];
}

export function hullForm(design: Design): Form {
  const cargo = capacityOf(design, 'cargo');
  return {
    title: 'Hull',
    key: 'hull',
    sections: [
      { title: 'Main dimensions', fields: dimensionFields(design) },
      { title: 'Form', fields: formFields(design) },
      ...(design.hull.kind === 'parametric'
        ? [{ title: 'Forecastle', fields: numbers(FORECASTLE, design.hull, setForecastle) }]
        : []),
      { title: 'Mooring', fields: mooringFields(design) },
      {
        title: 'Result',
        fields: [
          reading('Storage', barrelWords(cargo)),
          reading('Cargo volume', quantity(cargo, 'm³')),
          reading('Lightship', totalMassWords(design.items, lightshipOf(design).mass)),
        ],
      },
    ],
  };
}
