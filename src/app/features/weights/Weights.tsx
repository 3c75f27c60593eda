import { lazy, Suspense, useState } from 'react';
import { nameOf } from '../../../design/name.ts';
import { methodTable, totalsTable, vendorWords } from '../../../report/weights/tables.ts';
import { estimateHullSteel, hullSteelInputs } from '../../../weights/hull-steel.ts';
import { vendorCheckOf } from '../../../weights/item-mass.ts';
import { topsidesMethods } from '../../../weights/topsides-methods.ts';
import { select, selectItems, settledDesign, useEditor } from '../../editor/editor.ts';
import { setView } from '../../shell/view.ts';
import { Page } from '../../widgets/Page.tsx';
import { Tabs } from '../../widgets/Tabs.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { TopsidesCheck } from './TopsidesCheck.tsx';
import { Uncertainty } from './Uncertainty.tsx';
import { listedDesign, WeightTable } from './WeightTable.tsx';

function VendorDoubts() {
  const design = useEditor(listedDesign);
  const doubts = design.items.flatMap((item) => {
    const check = vendorCheckOf(item, design);
    return check && (check.outsideInterval || check.round) ? [{ item, check }] : [];
  });
  return doubts.slice(0, 20).map(({ item, check }) => (
    <p key={item.id} className="caution">
      ⚠{' '}
      <button className="link" onClick={() => selectItems([item.id])}>
        {nameOf(item)}
      </button>
      : {vendorWords(check)}
    </p>
  ));
}

const Items = () => (
  <div className="columns weights">
    <div>
      <WeightTable />
    </div>
    <div>
      <VendorDoubts />
      <TopsidesCheck />
    </div>
  </div>
);

const BasisLink = ({ children }: { children: string }) => (
  <button className="link" onClick={() => select({ type: 'basis' })}>
    {children}
  </button>
);

function Totals() {
  const design = useEditor(settledDesign);
  return (
    <Page>
      <Titled table={totalsTable(design, 'part')} />
      <p className="muted">
        Nothing is added unless you <BasisLink>set allowances or an operating factor</BasisLink>.
      </p>
      {design.items.some((item) => item.group) && <Titled table={totalsTable(design, 'module')} />}
      <Titled table={totalsTable(design, 'system')} />
      <Titled table={totalsTable(design, 'maturity')} />
    </Page>
  );
}

function Methods() {
  const design = useEditor(settledDesign);
  return (
    <Page>
      <Titled table={methodTable('Dry topsides', topsidesMethods(design))} />
      <Titled table={methodTable('Hull', estimateHullSteel(design, hullSteelInputs(design)).methods)} />
      <p className="muted">
        <BasisLink>Choose a parent ship</BasisLink> for the ratio and sister methods. Select any item to see its own
        methods.
      </p>
    </Page>
  );
}

// The chart's library is large, so it loads with its page.
const Fleet = lazy(() => import('./Fleet.tsx'));

const TABS = { items: 'Items', totals: 'Totals', methods: 'Methods', fleet: 'Fleet', uncertainty: 'Uncertainty' };
const PAGES = { items: Items, totals: Totals, methods: Methods, fleet: Fleet, uncertainty: Uncertainty };

export default function Weights() {
  const [tab, setTab] = useState<keyof typeof TABS>('items');
  const Page = PAGES[tab];
  const isStale = useEditor((state) => (tab === 'items' ? listedDesign : settledDesign)(state) !== state.design);
  return (
    <div className={isStale ? 'tabbed stale' : 'tabbed'}>
      <Tabs label="Weights pages" tabs={TABS} current={tab} choose={setTab}>
        <button onClick={() => setView({ dialog: 'fit' })}>Fit a model to records…</button>
      </Tabs>
      <Suspense>
        <Page />
      </Suspense>
    </div>
  );
}
