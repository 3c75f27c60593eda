import { stated, figure } from '../../base/units.ts';
import { CATALOGUE, systemOf } from '../../design/catalogue.ts';
import { LIMITS } from '../../design/parameters/limits.ts';
import { MOORING_CRITERIA } from '../../design/parameters/mooring.ts';
import { SEA } from '../../design/parameters/motions.ts';
import type { Parameter } from '../../design/parameters/parameter.ts';
import { GIRDER_LIMITS, STABILITY, STRENGTH, WIND } from '../../design/parameters/safety.ts';
import { ASSUMPTIONS, OPERATING_FACTOR, SHARED_ERROR } from '../../design/parameters/weights.ts';
import type { Design } from '../../design/schema.ts';
import { MATURITIES } from '../../design/schema/weights.ts';
import { heelingWind, highestSea } from '../../design/sites.ts';
import { allTanks, tankDensity, USE_LABELS } from '../../design/tanks.ts';
import type { Content } from '../../files/markup.ts';
import { MATURITY_LABELS, sizeMeasureOf, systemDensity } from '../../weights/item-mass.ts';
import { abreast, heading, notes, page, table } from '../document/parts.ts';
import type { ReportContext } from '../subject.ts';

const METHODS = [
  'The floating position is solved on the hull’s own mesh at free trim and heel, with the liquids shifting. A flooded tank is lost buoyancy.',
  'Only tanks flood. Side damages have the extents of MARPOL Annex I, and are judged for intact cases that carry oil.',
  'The intact criteria take every ballast tank as slack and a full cargo tank at 98 %, and read GZ only up to downflooding.',
  'The IS Code’s clause numbers, and its limit of 80 % of the deck-edge angle, are not checked against its text.',
  'There are no scantlings. A permissible load that the design does not state is derived from the rule minimum section modulus.',
  'A weight by duty is an assumed share of the topsides of built FPSOs, and one by volume or deck area rests on an assumed density. In the uncertainty, all such modules share the error of the fleet’s estimate.',
];

/** A row for each parameter that has a value, stated or by default. */
function rowsOf<Name extends string>(
  parameters: Record<Name, Parameter>,
  values: Partial<Record<NoInfer<Name>, number>> = {},
): string[][] {
  return (Object.keys(parameters) as Name[]).flatMap((name) => {
    const { label, unit, absent } = parameters[name];
    const value = values[name] ?? absent;
    if (value === undefined) return [];
    return [[label, stated(value, unit), values[name] === undefined ? 'default' : 'stated']];
  });
}

const distinct = (rows: string[][]) => [...new Map(rows.map((row) => [row.join(), row])).values()];

function weightRows(design: Design): string[][] {
  const { assumptions = {} } = design;
  const { topsidesFactor } = ASSUMPTIONS;
  return [
    ...rowsOf({ topsidesFactor, operatingFactor: OPERATING_FACTOR, sharedError: SHARED_ERROR }, assumptions),
    ...MATURITIES.map((maturity) => {
      const allowance = assumptions.allowances?.[maturity];
      return [
        `Allowance: ${MATURITY_LABELS[maturity]}`,
        `${figure(100 * (allowance ?? 0), 1)} %`,
        allowance === undefined ? 'default' : 'stated',
      ];
    }),
    ...distinct(
      design.items.flatMap((item) => {
        const measure = sizeMeasureOf(item);
        const system = systemOf(item);
        const unit = measure === 'volume' ? 't/m³' : 't/m²';
        return measure
          ? [[CATALOGUE[system].label, stated(systemDensity(design, system, measure), unit), 'assumed']]
          : [];
      }),
    ),
  ];
}

export function assumptionsPage({ design, solved, waves, version, hash }: ReportContext): Content {
  const hasMotions = solved.some(({ loadCase, position }) => position && waves?.has(loadCase.id));
  const basis = (title: string, rows: string[][]) => table({ title, headings: ['Quantity', 'Value', 'Source'], rows });
  const densities = allTanks(design)
    .filter(({ use }) => use !== 'void')
    .map((tank) => [
      USE_LABELS[tank.use],
      stated(tankDensity(tank, design.waterDensity), 't/m³'),
      tank.density === undefined ? 'default' : 'stated',
    ]);
  const caseDensities = design.loadCases.flatMap(({ id, densities: own = {} }) =>
    Object.entries(own).map(([use, density]) => [
      `${USE_LABELS[use as keyof typeof own]} in ${id}`,
      stated(density, 't/m³'),
      'stated',
    ]),
  );
  return page(
    'Assumptions',
    abreast(
      [
        basis('Limits', rowsOf({ ...LIMITS, ...GIRDER_LIMITS }, design.limits)),
        basis('Liquids', [
          ['The sea', stated(design.waterDensity, 't/m³'), ''],
          ...distinct(densities),
          ...caseDensities,
        ]),
        basis('Wind, stability and strength', [
          ...rowsOf(WIND, { ...design.wind, ...heelingWind(design) }),
          ...rowsOf(STABILITY, design.stability),
          ...rowsOf(STRENGTH, design.strength),
        ]),
      ],
      [
        basis('Weights', weightRows(design)),
        hasMotions && !highestSea(design) && basis('Sea', rowsOf(SEA, design.sea)),
        design.stationKeeping && basis('Mooring', rowsOf(MOORING_CRITERIA, design.stationKeeping.criteria)),
      ],
    ),
    heading('Methods and their limits'),
    notes([...METHODS, ...(hasMotions ? [] : ['Motions in waves were not computed for this report.'])], 'plain'),
    heading('This report'),
    notes(
      [
        `Made by FPSO Configurator ${version}. The design’s file, as the program saves it and without any comments or revisions, has this SHA-256 hash:`,
      ],
      'plain',
    ),
    notes([hash], 'hash'),
  );
}
