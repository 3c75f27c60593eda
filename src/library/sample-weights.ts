import { SEED } from '../design/parameters/fitting.ts';
import { SAMPLES } from '../design/parameters/weights.ts';
import type { Design } from '../design/schema.ts';
import { object, optional } from '../design/schema/fields.ts';
import type { Uncertainty } from '../studies/uncertainty.ts';
import { checked } from './boundary/arguments.ts';
import { soundDesign } from './boundary/designs.ts';
import { plainData } from './boundary/plain-data.ts';
import { watched } from './jobs/progress.ts';

export interface SamplingOptions {
  samples?: number;
  /** The same seed gives the same result. */
  seed?: number;
}

const OPTIONS = object(optional({ samples: SAMPLES, seed: SEED }));

/** The items' weight errors carried through to draft, trim, heel and GM, as `fpso uncertainty` gives them. */
export async function sampleWeights(design: Design, options: SamplingOptions = {}): Promise<Uncertainty> {
  const sound = soundDesign(design);
  const sampling = checked('options', OPTIONS, options);
  const study = await import('../studies/uncertainty.ts');
  return plainData(
    await watched('Sampling the weights', (onProgress) => study.sampleWeights(sound, sampling, onProgress)),
  );
}
