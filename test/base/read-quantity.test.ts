import { describe, expect, test } from 'vitest';
import { QuantityError, readQuantity } from '../../src/base/read-quantity.ts';
import { shownUnit, withUnits } from '../../src/base/unit-systems.ts';
import { quantity } from '../../src/base/units.ts';
import { DIMENSIONS } from '../../src/design/parameters/hull.ts';
import { REQUIREMENTS } from '../../src/design/parameters/production.ts';
import { fieldText, shownStep, typedNumber } from '../../src/design/parameters/shown.ts';

describe('a typed quantity', () => {
  test.each([
    ['184', 'm', 184],
    ['0.1234567890123456', 'm', 0.1234567890123456],
    ['−1.5e2', 'm', -150],
    ['150,000', 't', 150_000],
    ['150\u202f000', 't', 150_000],
    ['1,234,567.5', 't', 1_234_567.5],
    ['2,500 t', 't', 2500],
    ['150k', 't', 150_000],
    ['184 + 3', 'm', 187],
    ['0.1+0.2', 'm', 0.3],
    ['10 - 2 - 3', 'm', 5],
    ['2 + 12/2/3 × 4', 'm', 10],
    ['3 - -2', 'm', 5],
    ['600 ft', 'm', 182.88],
    ['600ft/2', 'm', 91.44],
    ['600 ft + 3', 'm', 185.88],
    ['2*(30 ft + 1 m)', 'm', 20.288],
    ['(90 + 10) feet', 'm', 30.48],
    [`12' 6"`, 'm', 3.81],
    [`12'-6"`, 'm', 3.81],
    ['-12′6″', 'm', -3.81],
    ['12ft6in', 'm', 3.81],
    ['12 ft - 6 in', 'm', 3.5052],
    [`12' 6 1/2"`, 'm', 3.8227],
    ['4-3/4 in', 'mm', 120.65],
    ['76 mm', 'm', 0.076],
    ['2000 LT', 't', 2032.0938176],
    ['2000 long tons', 't', 2032.0938176],
    ['100 short tons', 't', 90.718474],
    ['1000 kips', 't', 453.59237],
    ['12 kt', 't', 12_000],
    ['1000 kips', 'kN', 4448.22161526],
    ['100 t', 'kN', 980.665],
    ['5 GN·m', 'kN·m', 5e6],
    ['36 kt', 'm/s', 18.52],
    ['36 knots', 'm/s', 18.52],
    ['0.5 g', 'm/s²', 4.903325],
    ['870 kg/m3', 't/m³', 0.87],
    ['150 kbbl/d', 'MMbbl/d', 0.15],
    ['150,000bbl/d', 'MMbbl/d', 0.15],
    ['150000 BOPD', 'MMbbl/d', 0.15],
    ['150k barrels per day', 'MMbbl/d', 0.15],
    ['1.6 million barrels', 'MMbbl', 1.6],
    ['250,000 Mscf/d', 'MMscf/d', 250],
    ['250 mmscfd', 'MMscf/d', 250],
    ['15 %', '', 0.15],
    ['2.5 MW', 'kW', 2500],
    ['2 MPa', 'bar', 20],
    ['12 USD', 'USD', 12],
  ])('%s in %s is %d', (text, unit, value) => expect(readQuantity(text, { unit })).toBe(value));

  // The factors are those of NIST SP 811, and for gas the ideal gas law.
  test.each([
    ['4 MSm³/d', 'MMscf/d', (4 * 35.31467 * 288.7056) / 288.15],
    ['1000 Sm3/d', 'MMbbl/d', 0.006289811],
    ['1 lb/ft³', 't/m³', 0.01601846],
    ['1 kip-ft', 'kN·m', 1.355818],
    ['1 lbf/ft', 'kN/m', 0.0145939],
    ['1000 psi', 'bar', 68.94757],
    ['1 hp', 'kW', 0.7456999],
    ['1000 Btu/h/ft2', 'kW/m²', 3.154591],
    ['1 rad', '°', 57.29578],
  ])('%s in %s', (text, unit, value) => expect(readQuantity(text, { unit }) / value).toBeCloseTo(1, 5));

  test.each([
    ['', 'm', /is not a number/],
    ['1.2.3', 'm', /is not a number/],
    ['12 34', 'm', /is not a number/],
    ['2 (3)', 'm', /is not a number/],
    ['(2', 'm', /is not a number/],
    ['0x10', 'm', /is not a number/],
    ['1e999', 'm', /is not a number/],
    ['3 constructor', 'm', /not a known unit/],
    ['12,5', 'm', /comma that does not group/],
    ['0,150', 'm', /comma that does not group/],
    ['1.250,5', 'm', /comma that does not group/],
    ['1,250', 'm', /could mean 1250 or 1\.250/],
    ['600 t', 'm', /is a mass or a force, but a length is needed/],
    ['150000 bbl', 'MMbbl/d', /is a volume, but a rate of liquid is needed/],
    ['4000 m3/d', 'MMscf/d', /is a rate of liquid, but a rate of gas is needed/],
    ['3 m', '', /a plain number is needed/],
    ['2000 tons', 't', /one of three/],
    ['150 Mbbl/d', 'MMbbl/d', /a thousand barrels to some/],
    ['2M', 'm', /a thousand, a million or a length/],
    ['20 barg', 'bar', /gauge/],
    [`12' - 6"`, 'm', /a sum or a difference/],
    ['2 m * 3 m', 'm', /multiplies a unit by a unit/],
    ['1/0', 'm', /divides by zero/],
    [`${'('.repeat(11)}1${')'.repeat(11)}`, 'm', /brackets/],
    ['1+'.repeat(1e5), 'm', /200 characters/],
  ])('refusal %#', (text, unit, cause) => {
    const read = () => readQuantity(text, { unit, step: 0.1 });
    expect(read).toThrow(QuantityError);
    expect(read).toThrow(cause);
  });

  // The sizes for showing and those for reading are two tables, so each checks the other.
  const STORED = 'm mm m² m³ m·rad m/s m/s² t t/d t/m t/m² t/m³ t/cm t·m t·m³ t·m/cm kN kN/m kN/m² kN·m kW/m² bar MPa';
  test.each([...STORED.split(' '), 'MMbbl/d'])('what is shown for %s can be typed back', (unit) => {
    const text = withUnits('imperial', () => quantity(7.5, unit, 14));
    expect(withUnits('imperial', () => shownUnit(unit))).toBeDefined();
    expect(readQuantity(text, { unit })).toBeCloseTo(7.5, 8);
  });
});

describe('a field', () => {
  test('shows and takes oil in barrels a day', () => {
    expect(fieldText(REQUIREMENTS.oil, 0.15)).toBe('150000');
    expect(typedNumber(REQUIREMENTS.oil, '150,000')).toBe(0.15);
    expect(() => typedNumber(REQUIREMENTS.oil, '0.15')).toThrow('must be from 5000 to 500,000 bbl/d, but is 0.15');
  });

  test('in feet takes a bare number as feet, and any other unit as it is', () => {
    withUnits('imperial', () => {
      expect(fieldText(DIMENSIONS.length, 304.8)).toBe('1000');
      expect(shownStep(DIMENSIONS.breadth)).toBe(2);
      expect(typedNumber(DIMENSIONS.length, '500 + 100')).toBe(182.88);
      expect(typedNumber(DIMENSIONS.length, '184 m')).toBe(184);
      expect(typedNumber(DIMENSIONS.length, '184 m + 10')).toBe(187.048);
    });
    expect(typedNumber(DIMENSIONS.length, '600')).toBe(600);
  });
});
