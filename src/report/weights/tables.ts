import { overUnit, figureIn, withUnit, figure, metres, tonnes } from '../../base/units.ts';
import { checkLabel } from '../../checks/words.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import type { Margin } from '../../studies/margins.ts';
import { RESPONSES, type Response, type Spread, type Uncertainty } from '../../studies/uncertainty.ts';
import { agreementOf, type MethodResult } from '../../weights/estimate.ts';
import { GROUPINGS, groupTotal, totalsBy, type GroupTotal } from '../../weights/groups.ts';
import type { VendorCheck } from '../../weights/vendor-check.ts';
import { changeOf } from '../changes.ts';
import type { TitledTable } from '../titled-table.ts';
import { roughMass, methodStanding, roughTonnes } from '../words.ts';

const METHOD_LABELS = new Map(
  Object.entries({
    synthesis: 'Synthesis',
    duty: 'Duty',
    volume: 'Volumetric density',
    area: 'Deck area',
    parametric: 'Parametric',
    'parent-ratio': 'Ratio to the parent',
    sister: 'Sister as baseline',
    midship: 'Midship extrapolation',
    'fleet-ratio': "The fleet's ratio",
    watson: 'Watson',
    'fleet-power-law': "The fleet's power law",
    'roh-regression': "Roh's regression",
    'roh-genetic': "Roh's genetic formula",
    'power-refit': 'Option I, refitted',
    'power-per-rpm-refit': 'Option II, refitted',
    'speed-group-refit': 'Option III, refitted',
    'dev-saha-combined': 'Option IV, all speeds',
    'dev-saha-speed-group': 'Option IV, by speed',
    'dev-saha-genset': "Dev and Saha's regression",
    pull: 'Pull',
    'pull-per-root-n': 'Pull / √N',
    'pull-volume': 'Pull × volume',
    'drum-area': 'Drum area',
    'flange-area': 'Drum and flanges',
    'wire-volume': 'Wire volume',
    'pull-wire-volume': 'Pull × wire volume',
  }),
);

const PUBLISHED_BASES = new Map([
  ['roh-regression', 'A published regression on length, breadth, draft and deadweight'],
  ['roh-genetic', 'A published formula on ten particulars, found by genetic programming'],
]);

export const methodLabel = ({ id, label }: Pick<MethodResult, 'id' | 'label'>): string =>
  label ?? METHOD_LABELS.get(id) ?? id;

export function agreementWords(methods: readonly MethodResult[]): string | undefined {
  const agreement = agreementOf(methods);
  return (
    agreement &&
    `The ${agreement.count} methods in range have a mean of ${roughTonnes(agreement.mean)} and a spread of ±${figure(100 * agreement.spread)} %.`
  );
}

export const methodTable = (title: string, methods: readonly MethodResult[]): TitledTable => ({
  title,
  headings: ['Method', 'Mass', 'Status', 'Basis'],
  textColumns: [0, 2, 3],
  rows: methods.map((method) => [
    methodLabel(method),
    roughTonnes(method.mass),
    methodStanding(method),
    method.basis ?? PUBLISHED_BASES.get(method.id) ?? '',
  ]),
  note: agreementWords(methods),
});

export function vendorWords({ figure: mass, difference, outsideInterval, round }: VendorCheck): string {
  const place = outsideInterval ? 'outside its interval: ask what it includes' : 'inside its interval';
  const against = changeOf('%', 0, ['under', 'over'])(0, 100 * difference) || 'the same as';
  return `${tonnes(mass)} is ${against} the estimate, ${place}.${round ? ' It is a round figure, and may be a guess.' : ''}`;
}

const GROUPING_LABELS: Record<keyof typeof GROUPINGS, string> = {
  part: 'Hull, topsides and turret',
  system: 'By system',
  module: 'By module',
  maturity: 'By maturity',
};

export function totalsTable(design: Design, grouping: keyof typeof GROUPINGS): TitledTable {
  const row = ({ name, count, base, dry, operating, centre }: GroupTotal) => [
    name,
    figure(count),
    ...[base, dry - base, dry, operating].map((mass) => figureIn(mass, 't')),
    ...centre.map((value) => figureIn(value, 'm', 2)),
  ];
  return {
    title: GROUPING_LABELS[grouping],
    headings: [
      'Group',
      'Items',
      overUnit('Base', 't'),
      overUnit('Allowance', 't'),
      overUnit('Dry', 't'),
      overUnit('Operating', 't'),
      overUnit('LCG', 'm'),
      overUnit('TCG', 'm'),
      overUnit('VCG', 'm'),
    ],
    rows: [...totalsBy(design, GROUPINGS[grouping]), groupTotal('All items', design.items, design)].map(row),
  };
}

const RESPONSE_WORDS: Record<Response, [name: string, unit: string]> = {
  draft: ['Draft', 'm'],
  trim: ['Trim by the bow', 'm'],
  heel: ['Heel to starboard', '°'],
  gm: ['GM', 'm'],
};

/** Sampling cannot tell a small chance from none. */
function chanceWords(chance: number, samples: number): string {
  if (chance === 0) return `none of ${figure(samples)}`;
  if (chance === 1) return `all ${figure(samples)}`;
  return chance < 0.01 ? 'under 1 %' : chance > 0.99 ? 'over 99 %' : `${figure(100 * chance)} %`;
}

const marginWords = ({ value, check }: Margin, words: (value: number) => string) =>
  value === undefined
    ? check
      ? `none: ${checkLabel(check)} fails`
      : 'no limit'
    : words(value) + (check ? ` (${checkLabel(check)})` : '');

export function uncertaintyTables(design: Design, { lightship, vcg, cases, samples }: Uncertainty): TitledTable[] {
  const caseName = (id: string) => nameOf(design.loadCases.find((each) => each.id === id) ?? { id });
  const row = (label: string, { nominal, p10, p50, p90, drivers }: Spread, words: (value: number) => string) => [
    label,
    ...[nominal, p10, p50, p90].map((value) => (value === undefined ? '–' : words(value))),
    drivers
      .slice(0, 3)
      .map(({ name, share }) => `${name} (${figure(100 * share)} %)`)
      .join(', '),
  ];
  const twoDecimals = (unit: string) => (value: number) => figureIn(value, unit, 2);
  return [
    {
      title: 'Chance of breaking a limit, and the margins left',
      headings: ['Case', 'Any limit', 'Which', 'Weight margin', 'VCG margin'],
      textColumns: [0, 2],
      rows: cases.map(({ id, chanceOfFailing, chances, margins }) => [
        caseName(id),
        chanceWords(chanceOfFailing, samples),
        chances
          .filter(({ chance }) => chance > 0)
          .map((each) => `${checkLabel(each.id)} ${chanceWords(each.chance, samples)}`)
          .join(', '),
        marginWords(margins.weight, roughTonnes),
        marginWords(margins.vcg, metres),
      ]),
      note: "Margins are the lightship's growth at its own centre, and that centre's rise, until a limit or an intact criterion breaks. The chances are of the design's own limits. Damage and strength count in neither, and liquids stay as they are.",
    },
    {
      title: 'Spread',
      note: 'The shares of all items add up to 100 %. Items that balance each other, as across the deck, have shares of opposite sign, so the largest few can add up to more.',
      headings: ['Figure', 'Design', 'P10', 'P50', 'P90', 'Main sources of the variance'],
      textColumns: [0, 5],
      rows: [
        row(withUnit('Dry lightship', 't'), lightship, roughMass),
        row(withUnit('Lightship VCG', 'm'), vcg, twoDecimals('m')),
        ...cases.flatMap((each) =>
          RESPONSES.flatMap((response) => {
            const spread = each[response];
            const [name, unit] = RESPONSE_WORDS[response];
            return spread ? [row(`${caseName(each.id)}: ${withUnit(name, unit)}`, spread, twoDecimals(unit))] : [];
          }),
        ),
      ],
    },
  ];
}
