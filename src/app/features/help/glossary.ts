/** Terms of art, and the words on screen that bring up each one's explanation. */
export const GLOSSARY: [term: string, pattern: RegExp, meaning: string][] = [
  ['Allowance', /\ballowance/i, 'Weight added to an item for its growth before it is built.'],
  [
    'AP, FP',
    /\b(AP|FP)\b|perpendicular/,
    'The aft and forward perpendiculars: the ends of the length. x counts from the aft one.',
  ],
  ['Ballast', /^ballast\b/i, 'Sea water taken aboard to set draft, trim and heel.'],
  ['bbl, MMbbl', /bbl/, 'A barrel of oil is 42 US gallons, or 0.159 m³. MM is a million.'],
  ['Bilge', /\bbilge/i, 'The turn between the bottom and the side.'],
  ['Block coefficient', /block coefficient|\bCb\b/i, 'The volume under water as a share of the box around it.'],
  ['BM, KM', /\b[BK]M[tlTL]?\b/, 'The metacentre’s height above the centre of buoyancy, and above the keel.'],
  ['Deadweight', /deadweight/i, 'All that the ship can carry: cargo, ballast, fuel and stores.'],
  ['Deck edge', /^deck edge/i, 'The heel at which the edge of the deck reaches the water.'],
  ['Displacement', /displacement/i, 'The weight of the ship and all in it, which is that of the water it displaces.'],
  ['Downflooding', /downflooding/i, 'The heel at which an unprotected opening reaches the water.'],
  ['Draft', /\bdraft/i, 'How deep the ship lies in the water.'],
  ['Freeboard', /freeboard/i, 'The height of the deck edge above the water.'],
  [
    'Free surface',
    /free.surface|frozen/i,
    'Liquid in a part-filled tank runs to the low side, and so costs stability.',
  ],
  ['G, B, M', /^G height/, 'The centre of gravity, the centre of buoyancy, and the metacentre about which B swings.'],
  [
    'GM',
    /\bGM\b/,
    'Metacentric height: how stiffly the upright ship resists heeling. Below zero it will not stay upright.',
  ],
  ['Green water', /green water/i, 'Solid water that comes over the deck edge.'],
  ['Gyradius', /gyradi/i, 'How far from the centre the mass acts when the ship turns.'],
  [
    'GZ',
    /\bGZ\b|\bArea (to|\d)|area (b\/a|ratio)/,
    'The lever by which buoyancy rights a heeled ship. The area under its curve is the energy that it takes to heel it.',
  ],
  [
    'Heave, roll, pitch',
    /\b(heave|roll|pitch)\b/i,
    'Moving up and down, rocking from side to side, and rocking fore and aft.',
  ],
  ['Heel', /\bheel\b/i, 'The angle at which the ship leans to one side.'],
  ['Hogging, sagging', /hogging|sagging|bending/i, 'The hull bending with its middle up, and with its middle down.'],
  [
    'Hs, Tp',
    /\b(Hs|Tp)\b|significant/i,
    'Hs is the mean height of the highest third of the waves, and Tp the period with most energy.',
  ],
  [
    'IS Code, MARPOL, MODU',
    /IS Code|MARPOL|MODU/,
    'The IMO’s rules for intact stability, for oil tankers, and for offshore units.',
  ],
  [
    'KB, LCB, LCF',
    /\b(KB|LCB|LCF)\b/,
    'The centre of buoyancy’s height and place along the ship, and the place of the waterplane’s centre.',
  ],
  ['KG', /\bKG\b/, 'The height of the centre of gravity. The limiting KG is the highest that meets the criteria.'],
  ['KN', /\bKN\b/, 'GZ as it would be with the centre of gravity at the keel.'],
  [
    'LCG, TCG, VCG',
    /\b[LTV]CG\b/,
    'The centre of gravity: from the aft perpendicular, to starboard of the centreline, and above the keel.',
  ],
  ['Lightship', /lightship/i, 'The ship itself, with no cargo, ballast, fuel or stores.'],
  ['Load case', /^load case/i, 'One state of loading: what is in each tank.'],
  ['Maturity', /maturity/i, 'How well a weight is known: estimated, from a vendor, or weighed.'],
  ['Moonpool', /moonpool/i, 'An open shaft through the hull, in which an internal turret stands.'],
  ['LT, kip', /\b(LT|kip)\b/, 'A long ton is 2,240 lb, or 1.016 tonnes. A kip is a force of 1,000 lb.'],
  [
    'MTI, TPI',
    /\b(MTI|TPI)/,
    'The moment that changes the trim by an inch, and the long tons that change the draft by one.',
  ],
  [
    'MCT, TPC',
    /\b(MCT|MTC|TPC)/,
    'The moment that changes the trim by a centimetre, and the tonnes that change the draft by one.',
  ],
  [
    'P10, P50, P90',
    /\bP[159]0\b|80 % interval/,
    'The values that 10, 50 and 90 % of outcomes stay under. P10 to P90 is the 80 % interval.',
  ],
  ['Permeability', /permeability/i, 'The share of a space that the sea can fill.'],
  ['Port, starboard', /\b(port|starboard)$/i, 'Left and right, looking forward.'],
  [
    'R², VIF, p',
    /R²|\bVIF\b|^p$/,
    'The share of the variance that a fit explains; how far a variable repeats the others; and the chance of such an effect by luck.',
  ],
  ['Response', /^responses/i, 'The motion for each unit of wave amplitude, often called the RAO.'],
  [
    'Riser',
    /\briser/i,
    'A pipe that hangs from the ship to the sea bed. Its weight pulls the ship down, and heels it from a balcony.',
  ],
  ['Shear', /\bshear/i, 'The vertical force that one part of the hull puts on the next.'],
  ['Slops', /\bslop/i, 'Tanks in which oily water settles.'],
  [
    'Spread mooring, turret',
    /mooring|turret/i,
    'Spread lines hold the ship at one heading. A turret lets it swing to face the weather.',
  ],
  ['Surge, sway, yaw', /\b(surge|sway|yaw)\b/i, 'Moving fore and aft, moving sideways, and turning.'],
  ['Topsides', /topsides/i, 'The process plant on deck.'],
  ['Transom', /transom/i, 'The flat face at the stern.'],
  ['Trim', /\btrim\b/i, 'How much deeper one end lies than the other.'],
];

const HEADINGS_AND_LABELS = 'th, dt, label, figcaption, h3, .lil-name, .tabs [aria-pressed]';
const LONGEST_NAME = 60;

/** Gives every heading and label a tooltip for the terms in it, when it is first pointed at or reached by key. */
export function explainTerms(): void {
  const originalTitles = new WeakMap<HTMLElement, string>();
  function explain({ target }: Event): void {
    const element = target instanceof Element ? target.closest<HTMLElement>(HEADINGS_AND_LABELS) : null;
    if (!element || element.closest('.case-bar tbody')) return;
    const words = (element.querySelector('span') ?? element).textContent.trim();
    const meanings = GLOSSARY.filter(([, pattern]) => words.length <= LONGEST_NAME && pattern.test(words));
    if (meanings.length === 0 && !originalTitles.has(element)) return;
    if (!originalTitles.has(element)) originalTitles.set(element, element.closest<HTMLElement>('[title]')?.title ?? '');
    element.title = [...meanings.map(([term, , meaning]) => `${term}: ${meaning}`), originalTitles.get(element)]
      .filter(Boolean)
      .join('\n');
  }
  addEventListener('pointerover', explain);
  addEventListener('focusin', explain);
}
