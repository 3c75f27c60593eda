import { useState } from 'react';
import { DesignError } from '../../../../design/design-error.ts';
import { withRevision } from '../../../../design/review/revisions.ts';
import { REVIEW_LIMITS } from '../../../../design/size-limits.ts';
import { dispatch, editor, settledDesign } from '../../../editor/editor.ts';
import { storeRevision } from '../../../editor/library.ts';
import { signature } from '../reviewing.ts';

/** Resolves to what is to be said of it. A revision for which the file has no room is kept in the browser. */
async function keep(name: string): Promise<string> {
  const design = settledDesign(editor());
  try {
    const revisions = withRevision(editor().review.revisions ?? [], design, name, signature().date);
    dispatch({ type: 'review', changes: { revisions } });
    return `Kept as “${name}”.`;
  } catch (error) {
    const limit = error instanceof DesignError ? error.issues.find(({ path }) => path === 'revisions') : undefined;
    if (!limit) throw error;
    await storeRevision(design, name);
    return `Kept as “${name}” under Designs, in this browser only. The file has no room: ${limit.message}.`;
  }
}

export function KeepRevision() {
  const [outcome, setOutcome] = useState({ words: '', isError: false });
  const submit = (form: FormData) =>
    keep((form.get('revision') as string).trim()).then(
      (words) => setOutcome({ words, isError: false }),
      (error: Error) => setOutcome({ words: `The revision was not kept: ${error.message}.`, isError: true }),
    );
  return (
    <>
      <form className="control" action={submit}>
        <input
          name="revision"
          aria-label="Name of the revision"
          placeholder="Rev A"
          required
          pattern=".*\S.*"
          maxLength={REVIEW_LIMITS.name}
        />
        <button title="Keeps the open design as it is now, to compare with later">Keep as revision</button>
      </form>
      {outcome.words && <p role={outcome.isError ? 'alert' : 'status'}>{outcome.words}</p>}
    </>
  );
}
