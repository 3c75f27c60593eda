import { useLayoutEffect, useRef } from 'react';
import { verdictWords } from '../../../report/layout/words.ts';
import { selectItems, useEditor, type EditorState } from '../../editor/editor.ts';
import { showWorkspace } from '../../shell/commands.ts';
import { MEND_HELP, proposeMend } from './feature.ts';

/** The first finding's figures change with every move of a drag, so its words are written directly. */
function FirstFinding() {
  const element = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const text = new Text();
    element.current?.replaceChildren(text);
    function write({ analysis }: EditorState) {
      const message = analysis.layout.findings.at(0)?.message ?? '';
      if (text.data !== message) text.data = message;
    }
    write(useEditor.getState());
    return useEditor.subscribe(write);
  }, []);
  function showFirst() {
    showWorkspace('rules');
    selectItems(useEditor.getState().analysis.layout.findings.at(0)?.items ?? []);
  }
  return <button ref={element} className="first" onClick={showFirst} />;
}

/** The layout's row under the load cases. */
export function LayoutVerdict({ columns }: { columns: number }) {
  const words = useEditor(({ analysis }) => verdictWords(analysis.layout));
  const passes = useEditor(({ analysis }) => analysis.layout.findings.length === 0);
  return (
    <tr className="layout-verdict">
      <th scope="row">
        <button title="Show the layout's findings and rules" onClick={() => showWorkspace('rules')}>
          Layout rules
        </button>
      </th>
      <td colSpan={columns}>
        {passes ? (
          <div>✓ {words}</div>
        ) : (
          <div>
            <b className="failed">✕ {words}</b>
            <button className="remedy" title={MEND_HELP} onClick={proposeMend}>
              Mend
            </button>
            <FirstFinding />
          </div>
        )}
      </td>
    </tr>
  );
}
