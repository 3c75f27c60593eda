import { useState } from 'react';
import type { Design } from '../../../design/schema.ts';
import { hasRates, plantOf } from '../../../process/plant.ts';
import { plantFacts, powerTable, systemsTable } from '../../../report/process/tables.ts';
import { dutyFindings } from '../../../weights/duty-findings.ts';
import { select, settledDesign, useEditor } from '../../editor/editor.ts';
import { Facts } from '../../widgets/Facts.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Tabs } from '../../widgets/Tabs.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { BlockDiagram } from './BlockDiagram.tsx';
import { Findings } from './Findings.tsx';
import './process.css';

const Figures = ({ design }: { design: Design }) => (
  <Page>
    <Titled table={powerTable(plantOf(design))} />
    <Titled table={systemsTable(design)} />
  </Page>
);

export default function Process() {
  const [tab, setTab] = useState<'diagram' | 'findings' | 'figures'>('diagram');
  // A drag of the rates shows here at once. Any other drag waits for its end, so that it stays quick.
  const design = useEditor((state) => {
    const settled = settledDesign(state);
    const { production, process } = state.design;
    return production === settled.production && process === settled.process ? settled : state.design;
  });
  const isStale = useEditor((state) => state.design !== design);
  if (!hasRates(design))
    return (
      <Page>
        <p className="intro">
          Give the rates of oil, gas and water under Production, and the plant is sized from them.
        </p>
      </Page>
    );
  const findings = dutyFindings(design);
  const tabs = {
    diagram: 'Diagram',
    findings: findings.length > 0 ? `Findings (⚠ ${findings.length})` : 'Findings',
    figures: 'Figures',
  };
  return (
    <div className={isStale ? 'tabbed stale' : 'tabbed'}>
      <Tabs label="Process pages" tabs={tabs} current={tab} choose={setTab}>
        <button onClick={() => select({ type: 'production' })}>Rates and conditions</button>
      </Tabs>
      {tab === 'diagram' && (
        <Page look="process">
          <Facts small facts={plantFacts(plantOf(design))} />
          <BlockDiagram design={design} findings={findings} />
        </Page>
      )}
      {tab === 'findings' && (
        <Page>
          <Findings findings={findings} />
        </Page>
      )}
      {tab === 'figures' && <Figures design={design} />}
    </div>
  );
}
