import { useEffect } from 'react';
import { useEditor } from '../../editor/editor.ts';
import { announce, withdraw } from '../../editor/notices.ts';
import { openDesign } from '../../editor/opening.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { study } from '../../workers/study.ts';
import { RequirementsForm, useRequirements } from './RequirementsForm.tsx';

const sizing = study('size');
const useSizing = sizing.use;

/** The notice speaks of the design as it was sized, so it goes with the first edit, or when a presentation begins. */
function announceSized(notes: string[]): void {
  const notice = {
    topic: 'file',
    tone: 'info',
    title: 'Sized; it passes every check',
    detail: notes.join('\n'),
  } as const;
  announce(notice);
  const unsubscribe = useEditor.subscribe(({ design, mode }, before) => {
    if (design === before.design && mode !== 'presenting') return;
    unsubscribe();
    withdraw(notice);
  });
}

useSizing.subscribe(({ done }, before) => {
  if (!done || done === before.done) return;
  const { design, notes } = done.result;
  void openDesign('The design', design).then((opened) => opened && announceSized(notes));
});

export default function RequirementsDialog() {
  const { progress, error } = useSizing();
  useEffect(() => sizing.forget, []);
  return (
    <Dialog title="New from requirements">
      <p className="muted">
        This makes a whole design, with hull, tanks, modules and load cases, that passes every check. It takes several
        seconds.
      </p>
      <RequirementsForm />
      {error && <p role="alert">{error}</p>}
      <div className="toolbar">
        <button
          className="primary"
          disabled={progress !== undefined}
          onClick={() => sizing.request(useRequirements.getState())}
        >
          Make the design
        </button>
        <Progress share={progress} label="Sizing" cancel={sizing.cancel} />
      </div>
    </Dialog>
  );
}
