import { stated } from '../../../base/units.ts';
import { useEffect, useState, type ReactNode } from 'react';
import type { Seakeeping } from '../../../checks/motion-checks.ts';
import { WAVE } from '../../../design/parameters/motions.ts';
import { HEADINGS } from '../../../seakeeping/hydrodynamics.ts';
import { periodOf } from '../../../seakeeping/response.ts';
import { irregularSea, regularWave } from '../../../seakeeping/wave-train.ts';
import { setView, type ViewState } from '../../shell/view.ts';
import { NumberInput, Select } from '../../widgets/controls.tsx';

const HEADING_WORDS: Partial<Record<number, string>> = { 0: ', astern', 90: ', beam', 180: ', ahead' };
const HEADING_OPTIONS = HEADINGS.map(
  (heading) => [String(heading), `${heading}°${HEADING_WORDS[heading] ?? ''}`] as const,
);
const SHOWN = { still: 'Still water', sea: 'The sea', wave: 'One wave' };

function wavesFor(
  { responses, sea }: Seakeeping,
  heading: number,
  wave?: { period: number; height: number },
): ViewState['waves'] {
  const h = HEADINGS.indexOf(heading);
  if (!wave)
    return {
      train: irregularSea(responses, h, sea),
      words: `Hs ${stated(sea.height, 'm')}, Tp ${sea.period} s, from ${heading}°, in real time`,
    };
  const miss = (omega: number) => Math.abs(periodOf(omega) - wave.period);
  const nearest = responses.reduce((a, b) => (miss(b.omega) < miss(a.omega) ? b : a));
  return {
    train: regularWave(nearest, h, wave.height),
    words: `Waves of ${stated(wave.height, 'm')} and ${periodOf(nearest.omega).toFixed(1)} s, from ${heading}°, in real time`,
  };
}

interface Props {
  result?: Seakeeping;
  heading: number;
  setHeading(heading: number): void;
  children?: ReactNode;
}

/** Chooses the heading, and the waves in which the view moves. */
export function WaveControls({ result, heading, setHeading, children }: Props) {
  const [shown, setShown] = useState<keyof typeof SHOWN>('still');
  const [wave, setWave] = useState({ period: 14, height: 8 });
  useEffect(() => {
    setView({
      waves: result && shown !== 'still' ? wavesFor(result, heading, shown === 'wave' ? wave : undefined) : undefined,
    });
    return () => setView({ waves: undefined });
  }, [result, shown, heading, wave]);
  return (
    <div className="toolbar compact">
      <Select
        label="Waves from"
        options={HEADING_OPTIONS}
        value={String(heading)}
        set={(text) => setHeading(Number(text))}
      />
      <Select label="In the view" options={SHOWN} value={shown} set={setShown} />
      {shown === 'wave' && (
        <>
          <NumberInput
            parameter={{ ...WAVE.period, min: 3, max: 39 }}
            value={wave.period}
            set={(period) => setWave({ ...wave, period })}
          />
          <NumberInput parameter={WAVE.height} value={wave.height} set={(height) => setWave({ ...wave, height })} />
        </>
      )}
      {children}
    </div>
  );
}
