import { InUnits } from './units.tsx';
import { createElement, lazy, Suspense, useState } from 'react';
import { useEditor } from '../editor/editor.ts';
import { Hints } from '../features/help/Hints.tsx';
import { CaseBar } from '../features/verdict/CaseBar.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { Guard } from '../widgets/Guard.tsx';
import { dialogWithId, workspaceWithId } from './feature.ts';
import { Header } from './Header.tsx';
import { Inspector } from './inspector/Inspector.tsx';
import { Notices } from './Notices.tsx';
import { Outline } from './Outline.tsx';
import { useIsPhone } from './phone.ts';
import { TrialBar } from './TrialBar.tsx';
import { useView } from './view.ts';
import { Viewport } from './Viewport.tsx';

const Presentation = lazy(() => import('../features/review/Presentation.tsx'));
const PhoneBar = lazy(() => import('./PhoneBar.tsx'));

function Drawer() {
  const workspace = useView((state) => state.workspace);
  const [isTall, setTall] = useState(false);
  const { label, Panel, followsGestures } = workspaceWithId(workspace) ?? {};
  const isStale = useEditor(({ gesture }) => Panel !== undefined && gesture !== undefined && !followsGestures);
  if (!Panel) return null;
  return (
    <section className={['drawer', isTall && 'tall', isStale && 'stale'].filter(Boolean).join(' ')} aria-label={label}>
      <h2 className="unseen">{label}</h2>
      <button
        className="grip"
        aria-label="Enlarge the panel"
        aria-pressed={isTall}
        title={isTall ? 'Show more of the ship' : 'Show more of this panel'}
        onClick={() => setTall(!isTall)}
      />
      <Guard key={workspace} fallback={(cause) => <p role="alert">This panel could not be shown: {cause}</p>}>
        <Suspense>
          <InUnits>
            <Panel />
          </InUnits>
        </Suspense>
      </Guard>
    </section>
  );
}

function OpenDialog() {
  const dialog = useView((state) => state.dialog);
  const content = dialog && dialogWithId(dialog);
  const failed = (cause: string) => (
    <Dialog title="This could not be shown">
      <p role="alert">{cause}</p>
    </Dialog>
  );
  return (
    <Guard key={dialog} fallback={failed}>
      <Suspense>{content && createElement(content)}</Suspense>
    </Guard>
  );
}

export function App() {
  const isEditing = useEditor((state) => state.mode !== 'presenting');
  const isPhone = useIsPhone();
  return (
    <div className={isEditing ? 'frame' : 'frame presenting'}>
      {isEditing ? (
        <Header />
      ) : (
        <Suspense>
          <InUnits>
            <Presentation />
          </InUnits>
        </Suspense>
      )}
      {isEditing && (
        <InUnits>
          <Outline />
        </InUnits>
      )}
      <main>
        {isEditing && <Hints />}
        <TrialBar />
        <Viewport />
        {isEditing && <Drawer />}
        {!isEditing && <Notices />}
      </main>
      {isEditing && (
        <div className="side">
          <InUnits>
            <Inspector />
          </InUnits>
          <Notices />
        </div>
      )}
      <InUnits>
        <CaseBar />
      </InUnits>
      <Suspense>{isEditing && isPhone && <PhoneBar />}</Suspense>
      <InUnits>
        <OpenDialog />
      </InUnits>
    </div>
  );
}
