import { useLayoutEffect, useRef } from 'react';
import { verdictWords } from '../../../report/layout/words.ts';
import type { Analysis } from '../../editor/analysis.ts';
import { selectItems, useEditor, type EditorState } from '../../editor/editor.ts';
import { textWriter } from '../../page-writers.ts';
import { showWorkspace } from '../../shell/commands.ts';
import { MEND_HELP, proposeMend } from './feature.ts';

type Words = (layout: Analysis['layout']) => string;

const firstFindingWords: Words = ({ findings }) => findings.at(0)?.message ?? '';

/** These words may change with every move of a drag, so they are written directly. */
function Live({ wordsOf }: { wordsOf: Words }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!element.current) return;
    const writeText = textWriter(element.current);
    const write = ({ analysis }: EditorState) => writeText(wordsOf(analysis.layout));
    write(useEditor.getState());
    return useEditor.subscribe(write);
  }, [wordsOf]);
  return <span ref={element} />;
}

function showFirstFinding(): void {
  showWorkspace('rules');
  selectItems(useEditor.getState().analysis.layout.findings.at(0)?.items ?? []);
}

/** The layout's row under the load cases. */
export function LayoutVerdict({ columns }: { columns: number }) {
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
          <div>
            <span>
              ✓ <Live wordsOf={verdictWords} />
            </span>
          </div>
        ) : (
          <div>
            <b className="failed">
              ✕ <Live wordsOf={verdictWords} />
            </b>
            <button className="remedy" title={MEND_HELP} onClick={proposeMend}>
              Mend
            </button>
            <button className="first" onClick={showFirstFinding}>
              <Live wordsOf={firstFindingWords} />
            </button>
          </div>
        )}
      </td>
    </tr>
  );
}
