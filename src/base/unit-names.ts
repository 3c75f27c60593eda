// The units that may be typed after a number.

import {
  KILOJOULES_PER_BTU,
  KILONEWTONS_PER_KIP,
  KILOPASCALS_PER_PSI,
  METRES_A_SECOND_PER_KNOT,
  METRES_PER_FOOT,
  METRES_PER_INCH,
  METRES_PER_NAUTICAL_MILE,
  SCF_PER_NM3,
  SCF_PER_SM3,
  TONNES_PER_LONG_TON,
  TONNES_PER_POUND,
} from './unit-sizes.ts';
import { CUBIC_METRES_PER_BARREL } from './units.ts';

/** Mass and force are one dimension here, since the trade gives a pull in tonnes and a weight in kips. */
const BASES = ['length', 'weight', 'time', 'angle', 'gas', 'power', 'rpm', 'moles'] as const;
type Powers = Partial<Record<(typeof BASES)[number], number>>;

/** A size is in metres, tonnes, seconds, degrees, scf, kW and kmol. */
export interface Measure {
  size: number;
  powers: Powers;
}

const DAY = 86_400;
const BARREL = CUBIC_METRES_PER_BARREL;
const KILONEWTON = (1000 * TONNES_PER_POUND) / KILONEWTONS_PER_KIP;
const KILOWATTS_PER_HORSEPOWER = 0.55 * KILONEWTONS_PER_KIP * METRES_PER_FOOT;

/** Each kind of quantity, with the sizes of its own units under their spellings in lower case. */
const KINDS: [name: string, powers: Powers, sizes?: Record<string, number>][] = [
  ['a share', {}, { '% percent': 0.01 }],
  [
    'a length',
    { length: 1 },
    {
      'm metre meter': 1,
      'mm millimetre millimeter': 0.001,
      'cm centimetre centimeter': 0.01,
      'km kilometre kilometer': 1000,
      "ft foot feet '": METRES_PER_FOOT,
      'in inch inches "': METRES_PER_INCH,
      'yd yard': 3 * METRES_PER_FOOT,
      fathom: 6 * METRES_PER_FOOT,
      nmi: METRES_PER_NAUTICAL_MILE,
    },
  ],
  ['an area', { length: 2 }, { sqm: 1, sqft: METRES_PER_FOOT ** 2 }],
  ['a volume of gas', { gas: 1 }, { scf: 1, 'mscf kscf mcf': 1e3, 'mmscf mmcf': 1e6, 'bscf bcf': 1e9 }],
  ['a volume of gas', { gas: 1 }, { sm3: SCF_PER_SM3, ksm3: 1e3 * SCF_PER_SM3, 'msm3 mmsm3': 1e6 * SCF_PER_SM3 }],
  ['a volume of gas', { gas: 1 }, { nm3: SCF_PER_NM3, knm3: 1e3 * SCF_PER_NM3, 'mnm3 mmnm3': 1e6 * SCF_PER_NM3 }],
  [
    'a volume',
    { length: 3 },
    {
      // Oil is measured in Sm³ too.
      'cbm sm3': 1,
      ksm3: 1000,
      'l litre liter': 0.001,
      cuft: METRES_PER_FOOT ** 3,
      'bbl barrel stb': BARREL,
      'kbbl kb': 1e3 * BARREL,
      'mmbbl mmb mmstb millionbbl millionbarrel': 1e6 * BARREL,
    },
  ],
  [
    'a mass or a force',
    { weight: 1 },
    {
      't te mt tf tonne metricton': 1,
      'kg kgf kilogram': 0.001,
      g: 1e-6,
      kt: 1000,
      'lb lbf pound': TONNES_PER_POUND,
      'kip klb klbf': 1000 * TONNES_PER_POUND,
      'lt lton longton': TONNES_PER_LONG_TON,
      'st shortton': 2000 * TONNES_PER_POUND,
      n: KILONEWTON / 1000,
      kn: KILONEWTON,
      mn: 1e3 * KILONEWTON,
      gn: 1e6 * KILONEWTON,
    },
  ],
  [
    'a moment',
    { weight: 1, length: 1 },
    { tm: 1, nm: KILONEWTON / 1000, knm: KILONEWTON, mnm: 1e3 * KILONEWTON, gnm: 1e6 * KILONEWTON },
  ],
  ['a weight per length', { weight: 1, length: -1 }],
  ['a density', { weight: 1, length: -3 }, { pcf: TONNES_PER_POUND / METRES_PER_FOOT ** 3 }],
  [
    'a pressure',
    { weight: 1, length: -2 },
    {
      pa: KILONEWTON / 1000,
      kpa: KILONEWTON,
      'bar bara': 100 * KILONEWTON,
      mpa: 1000 * KILONEWTON,
      'psi psia': KILOPASCALS_PER_PSI * KILONEWTON,
      ksi: 1000 * KILOPASCALS_PER_PSI * KILONEWTON,
      psf: TONNES_PER_POUND / METRES_PER_FOOT ** 2,
    },
  ],
  ['a time', { time: 1 }, { 's sec second': 1, 'min minute': 60, 'h hr hour': 3600, 'd day': DAY }],
  ['an angle', { angle: 1 }, { '° º deg degree': 1, 'rad radian': 180 / Math.PI }],
  [
    'a speed',
    { length: 1, time: -1 },
    { 'kn kt knot': METRES_A_SECOND_PER_KNOT, mph: (5280 * METRES_PER_FOOT) / 3600 },
  ],
  ['an acceleration', { length: 1, time: -2 }, { g: 1 / KILONEWTON }],
  [
    'a rate of liquid',
    { length: 3, time: -1 },
    {
      'bpd bopd bwpd blpd b/d': BARREL / DAY,
      'kbpd kbopd kbwpd kbd': (1e3 * BARREL) / DAY,
      'mmbpd mmbopd mmbwpd': (1e6 * BARREL) / DAY,
    },
  ],
  ['a rate of gas', { gas: 1, time: -1 }, { scfd: 1 / DAY, 'mscfd mcfd': 1e3 / DAY, 'mmscfd mmcfd': 1e6 / DAY }],
  ['a power', { power: 1 }, { w: 0.001, 'kw kwe': 1, 'mw mwe': 1000, 'hp bhp': KILOWATTS_PER_HORSEPOWER }],
  ['an energy', { power: 1, time: 1 }, { btu: KILOJOULES_PER_BTU }],
  ['a heat flux', { power: 1, length: -2 }],
  ['a speed of rotation', { rpm: 1 }, { rpm: 1 }],
  ['an amount of substance', { moles: 1 }, { kmol: 1, mol: 0.001, lbmol: 1000 * TONNES_PER_POUND }],
];

/** A spelling may have several meanings: "kn" is a kilonewton or a knot. */
const MEANINGS = new Map<string, Measure[]>();
for (const [, powers, sizes = {}] of KINDS) {
  for (const [spellings, size] of Object.entries(sizes)) {
    for (const name of spellings.split(' ')) MEANINGS.set(name, [...(MEANINGS.get(name) ?? []), { size, powers }]);
  }
}

/** Units that mean different things to different people, and what to write for them. */
const DOUBTFUL_UNITS: [RegExp, string][] = [
  [/^tons?\b/i, 'is one of three; write t, LT for long tons or ST for short tons'],
  [/^m(b|bd|bbls?|b[owl]?pd|stb)\b/i, 'is a thousand barrels to some and a million to others; write kbbl or MMbbl'],
  [/^MM?$/, 'could be a thousand, a million or a length; write the number out, and m or mm in lower case'],
  [/^(Mm|MMm?)[3³]/, 'could be a thousand or a million; write m³, Sm³ or MSm³'],
  [/^(barg|psig)$/i, 'is a gauge pressure; give the absolute one, in bar or psi'],
];

export const doubtAbout = (unit: string): string | undefined =>
  DOUBTFUL_UNITS.find(([pattern]) => pattern.test(unit))?.[1];

export const isSameKind = (a: Powers, b: Powers): boolean => BASES.every((base) => (a[base] ?? 0) === (b[base] ?? 0));

/** Such as "a length". */
export const kindWords = ({ powers }: Measure): string | undefined =>
  KINDS.find((kind) => isSameKind(kind[1], powers))?.[0];

const times = (a: Measure, b: Measure, power: number): Measure => ({
  size: a.size * b.size ** power,
  powers: Object.fromEntries(BASES.map((base) => [base, (a.powers[base] ?? 0) + power * (b.powers[base] ?? 0)])),
});

export const PLAIN_NUMBER: Measure = { size: 1, powers: {} };

/** One name, perhaps in the plural or raised to a power. */
function meaningsOfName(name: string): Measure[] {
  // "ms" and "ns" are not plurals.
  const known = MEANINGS.get(name) ?? MEANINGS.get(name.replace(/(?<=..)s$/, ''));
  if (known) return known;
  const [, base = '', power] = /^(.+?)\^?([234])$/.exec(name) ?? [];
  return (MEANINGS.get(base) ?? []).map((measure) => times(PLAIN_NUMBER, measure, Number(power)));
}

const MOST_NAMES_IN_A_UNIT = 4;

/** Everything that a unit such as "kip·ft" or "barrels per day" can mean; nothing if it is not known. */
export function meaningsOf(unit: string): Measure[] {
  const spelling = unit
    .toLowerCase()
    .replaceAll('²', '2')
    .replaceAll('³', '3')
    .replace(/\s*\/\s*|\s+per\s+/g, '/')
    .replace(/\b(long|short|metric|million|sq|cu)[\s-]+/g, '$1');
  const whole = MEANINGS.get(spelling);
  if (whole) return whole;
  // All that follows a stroke divides, as in Btu/h·ft².
  const names = spelling
    .split('/')
    .flatMap((part, k) => part.split(/[\s·⋅*.-]+/).map((name) => ({ name, power: k === 0 ? 1 : -1 })));
  if (names.length > MOST_NAMES_IN_A_UNIT) return [];
  return names.reduce(
    (sofar, { name, power }) => sofar.flatMap((a) => meaningsOfName(name).map((b) => times(a, b, power))),
    [PLAIN_NUMBER],
  );
}
