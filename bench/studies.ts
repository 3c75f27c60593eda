import { fromTemplate } from '../src/design/templates.ts';
import { fitRecords } from '../src/statistics/fit.ts';
import { sampleWeights } from '../src/studies/uncertainty.ts';
import { randomTable, recordsFrom } from '../test/support/records.ts';
import { seconds } from './timing.ts';

export async function studyFigures() {
  const large = randomTable(10_000, 29, ([a, b, c], random) => 100 + 3 * a + 2 * b + c + random.normal());
  const law = randomTable(
    60,
    3,
    ([a, b, c], random) => (2 * a * Math.sqrt(b) + (40 * b) / c + 30) * (1 + 0.005 * random.normal()),
  );
  const fit = (text, method, runs) => seconds(() => fitRecords(recordsFrom(text), { target: 'y', method }), runs);
  const design = fromTemplate('spread-moored');
  return [
    {
      name: 'Read and fit 10,000 rows by 30 columns, backward',
      value: await fit(large, 'backward'),
      unit: 's',
      most: 2,
    },
    { name: 'The same, best', value: await fit(large, 'best'), unit: 's', most: 2 },
    { name: 'The same, by genetic programming', value: await fit(large, 'symbolic', 1), unit: 's' },
    { name: 'Genetic programming on 60 rows, with its trial', value: await fit(law, 'symbolic'), unit: 's', most: 10 },
    {
      name: '2,000 weight samples of the default design',
      value: await seconds(() => sampleWeights(design)),
      unit: 's',
      most: 5,
    },
  ];
}
