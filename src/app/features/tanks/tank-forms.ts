import { round, type Span } from '../../../base/numbers.ts';
import { quantity, apiFromDensity, densityFromApi, figure, metres, toBarrels, tonnes } from '../../../base/units.ts';
import { setForTank } from '../../../design/edits/cases.ts';
import { patched } from '../../../design/edits/fields.ts';
import {
  addTank,
  arrangeTanks,
  changeTank,
  listTanks,
  removeTank,
  setArrangement,
} from '../../../design/edits/tanks.ts';
import { nameOf } from '../../../design/name.ts';
import type { Parameter } from '../../../design/parameters/parameter.ts';
import { API_GRAVITY, ARRANGEMENT, CARGO_REGION, DENSITY, TANK_BOUND } from '../../../design/parameters/tanks.ts';
import type { Design, Tank } from '../../../design/schema.ts';
import { TANK_USES } from '../../../design/schema/tanks.ts';
import { capacityOf, cutTanks, tankDensity, USE_LABELS } from '../../../design/tanks.ts';
import { valueFor } from '../../../hydrostatics/loading.ts';
import { permeabilityOf } from '../../../stability/damage-extents.ts';
import type { AnalysedCase } from '../../editor/analysis.ts';
import { activeCase, edit, editor, select, type EditorState } from '../../editor/editor.ts';
import {
  button,
  choice,
  note,
  number,
  numbers,
  percent,
  reading,
  text,
  toggle,
  type Field,
  type Form,
  type NumberField,
  type Section,
} from '../../shell/inspector/fields.ts';

const ENDS = { x: ['Aft end', 'Forward end'], y: ['Port side', 'Starboard side'], z: ['Bottom', 'Top'] } as const;

/** An oil's density, typed either way. */
export const oilFields = (parameter: Parameter, density: number, set: NumberField['set']): Field[] => [
  number(parameter, density, set),
  number(API_GRAVITY, round(apiFromDensity(density), 1), (base, api) => set(base, round(densityFromApi(api), 5))),
];

const listButton = button('List tanks one by one', () => edit(listTanks), {
  help: 'Each tank can then be edited, but the arrangement is gone',
});

function addAndSelectTank(): void {
  const added = edit(addTank) && editor().design.tanks?.at(-1);
  if (added) select({ type: 'tank', id: added.id });
}

export function arrangementForm(design: Design): Form {
  const { arrangement } = design;
  const capacities = TANK_USES.filter((use) => capacityOf(design, use) > 0).map((use) => {
    const volume = capacityOf(design, use);
    return reading(USE_LABELS[use], `${quantity(volume, 'm³')} · ${figure(toBarrels(volume))} bbl`);
  });
  const actions = [
    arrangement ? listButton : button('Replace with an arrangement', () => edit(arrangeTanks)),
    button('Add a tank', addAndSelectTank),
  ];
  const sections: Section[] = [
    { title: 'Capacities', fields: capacities.length > 0 ? capacities : [note('There are no tanks.')] },
  ];
  if (arrangement) {
    const change = (base: Design, changes: object) => setArrangement(base, patched(arrangement, changes));
    const { cargoDensity, ...spaces } = ARRANGEMENT;
    const density = oilFields(cargoDensity, arrangement.cargoDensity ?? cargoDensity.absent, (base, to) =>
      change(base, { cargoDensity: to }),
    );
    sections.push(
      { title: 'Cargo', fields: [...numbers(CARGO_REGION, arrangement, change), ...density] },
      {
        title: 'Other spaces',
        fields: [
          ...numbers(spaces, arrangement, change),
          toggle('Voids in the rest', arrangement.voids === true, (base, on) =>
            change(base, { voids: on || undefined }),
          ),
        ],
      },
    );
  }
  return { title: 'Tanks', key: 'arrangement', sections: [...sections, { title: 'Actions', fields: actions }] };
}

function fillSection({ loadCase, loading, result }: AnalysedCase, id: string): Section {
  const index = loading.liquids.findIndex(({ tank }) => tank.id === id);
  const { tank, fill, permeability } = loading.liquids[index];
  const { volume, mass, level } = result.tanks[index];
  const set = (field: 'fills' | 'flooded') => (base: Design, value?: number) =>
    setForTank(base, loadCase.id, field, id, value);
  const contents =
    permeability === undefined
      ? [
          percent({ label: 'Fill' }, fill, set('fills')),
          toggle('Own fill', valueFor(loadCase.fills, id) !== undefined, (base, own) =>
            set('fills')(base, own ? round(fill, 4) : undefined),
          ),
          reading('Holds', `${quantity(volume, 'm³')} · ${tonnes(mass)}`),
          reading('Level', `${metres(level)} above baseline`),
        ]
      : [
          percent({ label: 'Permeability' }, permeability, set('flooded')),
          note('Open to the sea: its contents and its buoyancy are lost.'),
        ];
  const flooded = toggle('Flooded', permeability !== undefined, (base, open) =>
    set('flooded')(base, open ? permeabilityOf(tank) : undefined),
  );
  return { title: `In ${nameOf(loadCase)}`, fields: [...contents, flooded] };
}

function listedFields(design: Design, tank: Tank): Field[] {
  const set = (base: Design, changes: Partial<Tank>) => changeTank(base, tank.id, changes);
  const setDensity = (base: Design, density: number) => set(base, { density });
  const density = tankDensity(tank, design.waterDensity);
  const bounds = (['x', 'y', 'z'] as const).flatMap((axis) =>
    ENDS[axis].map((label, end) =>
      number({ ...TANK_BOUND, label }, tank[axis][end], (base, to) =>
        set(base, { [axis]: tank[axis].with(end, to) as Span }),
      ),
    ),
  );
  const machinery = toggle('Machinery space', tank.machinery === true, (base, on) =>
    set(base, { machinery: on || undefined }),
  );
  return [
    text('Name', nameOf(tank), (base, name) => set(base, { name: name.trim() || undefined })),
    choice('Use', USE_LABELS, tank.use, (base, use) => set(base, { use, density: undefined, machinery: undefined })),
    ...(tank.use === 'void' ? [machinery] : []),
    ...(tank.use === 'cargo' ? oilFields(DENSITY, density, setDensity) : [number(DENSITY, density, setDensity)]),
    ...bounds,
    button('Delete', () => edit((base) => removeTank(base, tank.id))),
  ];
}

export function tankForm(state: EditorState, id: string): Form | undefined {
  const { design } = state;
  const found = cutTanks(design).find(({ tank }) => tank.id === id);
  if (!found) return undefined;
  const { tank, solid } = found;
  const active = activeCase(state);
  const listed = design.tanks?.some((each) => each.id === id);
  return {
    title: nameOf(tank),
    key: `tank ${id} ${active?.loadCase.id}`,
    sections: [
      {
        title: '',
        fields: [reading('Capacity', `${quantity(solid.volume, 'm³')} · ${figure(toBarrels(solid.volume))} bbl`)],
      },
      ...(active ? [fillSection(active, id)] : []),
      {
        title: 'Tank',
        fields: listed
          ? listedFields(design, tank)
          : [
              note('This tank comes from the arrangement.'),
              button('Edit the arrangement', () => select({ type: 'arrangement' })),
              listButton,
            ],
      },
    ],
  };
}
