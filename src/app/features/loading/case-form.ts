import { round, sum } from '../../../base/numbers.ts';
import { toBarrels, tonnes } from '../../../base/units.ts';
import { changeCase, fillAll, removeCase, startBallastRule } from '../../../design/edits/cases.ts';
import { nameOf } from '../../../design/name.ts';
import { BALLAST_RULE, DENSITY } from '../../../design/parameters/tanks.ts';
import type { Design, TankUse } from '../../../design/schema.ts';
import { capacityOf, USE_LABELS } from '../../../design/tanks.ts';
import { fillOf, liquidMass } from '../../../hydrostatics/loading.ts';
import type { AnalysedCase } from '../../editor/analysis.ts';
import { edit } from '../../editor/editor.ts';
import { addLoadCase } from '../../shell/commands.ts';
import {
  button,
  note,
  number,
  numbers,
  percent,
  reading,
  text,
  toggle,
  type Field,
  type Form,
} from '../../shell/inspector/fields.ts';
import { oilFields } from '../tanks/tank-forms.ts';

export function caseForm(design: Design, { loadCase, loading }: AnalysedCase): Form {
  const { id, ballastRule } = loadCase;
  const liquidsOf = (use: TankUse) => loading.liquids.filter(({ tank }) => tank.use === use);
  const ifAny = (use: TankUse, fields: () => Field[]) => (capacityOf(design, use) > 0 ? fields() : []);
  const fill = (use: TankUse, label = USE_LABELS[use]) =>
    percent({ label, help: 'Fills all tanks of this use alike' }, fillOf(liquidsOf(use)), (base, share) =>
      fillAll(base, id, use, share),
    );
  const densityOf = (use: TankUse) => liquidsOf(use)[0].density;
  const setDensity = (use: TankUse) => (base: Design, density: number) =>
    changeCase(base, id, ({ densities }) => ({ densities: { ...densities, [use]: density } }));
  const massOf = (use: TankUse) => sum(liquidsOf(use), liquidMass);

  const cargo = ifAny('cargo', () => {
    const barrels = toBarrels(capacityOf(design, 'cargo'));
    const volume = {
      label: 'Volume',
      unit: 'bbl',
      min: 0,
      max: Math.round(barrels),
      step: 1000,
      help: 'The cargo tanks hold no more',
    };
    return [
      fill('cargo', 'Fill'),
      number(volume, Math.round(barrels * fillOf(liquidsOf('cargo'))), (base, to) =>
        fillAll(base, id, 'cargo', Math.min(1, round(to / barrels, 9))),
      ),
      ...oilFields(DENSITY, densityOf('cargo'), setDensity('cargo')),
      reading('On board', tonnes(massOf('cargo'))),
    ];
  });

  const byHand = () => [
    toggle('Follow the cargo', ballastRule !== undefined, (base, on) => {
      const now = round(massOf('ballast'), 0);
      return on
        ? startBallastRule(base, id, { whenFull: now, whenEmpty: now })
        : fillAll(base, id, 'ballast', round(fillOf(liquidsOf('ballast')), 4));
    }),
    ...(ballastRule
      ? numbers(BALLAST_RULE, ballastRule, (base, changes) =>
          changeCase(base, id, () => ({ ballastRule: { ...ballastRule, ...changes } })),
        )
      : [fill('ballast', 'Fill')]),
  ];
  const ballast = ifAny('ballast', () => [
    toggle('Stay ballasted', loadCase.keepBallasted === true, (base, on) =>
      changeCase(base, id, () => ({ keepBallasted: on || undefined })),
    ),
    ...(loadCase.keepBallasted
      ? [note('After each change this case takes its operating ballast, as under Studies.')]
      : byHand()),
    reading('On board', tonnes(massOf('ballast'))),
  ]);

  const others = (['fuel', 'water', 'slop'] as const).flatMap((use) =>
    ifAny(use, () => [
      fill(use),
      number({ ...DENSITY, label: `${USE_LABELS[use]} density` }, densityOf(use), setDensity(use)),
    ]),
  );
  const sections = [
    {
      title: '',
      fields: [
        text('Name', nameOf(loadCase), (base, name) =>
          changeCase(base, id, () => ({ name: name.trim() || undefined })),
        ),
        toggle('Dry modules', loadCase.dry === true, (base, dry) =>
          changeCase(base, id, () => ({ dry: dry || undefined })),
        ),
      ],
    },
    { title: 'Cargo', fields: cargo },
    { title: 'Ballast', fields: ballast },
    { title: 'Other liquids', fields: others },
    {
      title: 'Actions',
      fields: [
        button('Copy case', () => addLoadCase(loadCase), { half: true }),
        button('Delete case', () => edit((base) => removeCase(base, id)), { half: true }),
      ],
    },
  ];
  return {
    title: `Load case: ${nameOf(loadCase)}`,
    key: `case ${id}`,
    sections: sections.filter(({ fields }) => fields.length > 0),
  };
}
