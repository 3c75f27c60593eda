import { useLayoutEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Case } from '../../../checks/evaluate.ts';
import type { CheckId } from '../../../checks/kinds.ts';
import { failureWords } from '../../../checks/words.ts';
import { nameOf } from '../../../design/name.ts';
import { cautionsFor } from '../../../report/words.ts';
import { activeCase, editor, select, showCase, useEditor, type EditorState } from '../../editor/editor.ts';
import { addLoadCase } from '../../shell/commands.ts';
import { LayoutVerdict } from '../rules/LayoutVerdict.tsx';
import {
  COLUMNS_WITH_MOMENTS,
  PRESENTED_COLUMNS,
  toggleMoments,
  useShowsMoments,
  USUAL_COLUMNS,
  valueIn,
  type Column,
} from './columns.ts';
import { explain } from './explain.ts';
import { markLagging } from './lag-marks.ts';
import { LaterVerdict } from './LaterVerdict.tsx';
import { LiveVerdict } from './LiveVerdict.tsx';
import { useSteadyHeight } from './steady-height.ts';

const failedChecks = (result: Case) => result.checks.filter((check) => !check.passed);

/** A row's figures and failures, in the order of its live elements. */
function liveTexts({ analysis, baseline }: EditorState, index: number, columns: Column[]): string[] {
  const now = analysis.cases.at(index);
  if (!now) return [];
  const before = baseline?.cases.find(({ loadCase }) => loadCase.id === now.loadCase.id);
  const figures = columns.flatMap((column) => {
    const value = valueIn(now, column);
    const earlier = before && valueIn(before, column);
    if (value === undefined) return ['–', ''];
    return [column.words(value), earlier === undefined ? '' : column.change(earlier, value)];
  });
  return [...figures, ...failedChecks(now.result).map((check) => `✕ ${failureWords(check)}`)];
}

function outlineOfRow(state: EditorState, index: number) {
  const analysed = state.analysis.cases.at(index);
  if (!analysed) return undefined;
  const { loadCase, result } = analysed;
  return {
    id: loadCase.id,
    name: nameOf(loadCase),
    active: analysed === activeCase(state),
    // Undefined during a gesture, so that the row is drawn again only at its start and its end.
    design: state.gesture ? undefined : state.design,
    // Joined, so that an unchanged list compares equal.
    failed: failedChecks(result)
      .map(({ id }) => id)
      .join('|'),
    cautions: cautionsFor(result).join(' · '),
  };
}

/** React draws the row when its verdict changes. The figures change with every move, and are written directly. */
function CaseRow({ index, columns }: { index: number; columns: Column[] }) {
  const row = useEditor(useShallow((state) => outlineOfRow(state, index)));
  const element = useRef<HTMLTableRowElement>(null);
  useLayoutEffect(() => {
    const nodes = [...(element.current?.querySelectorAll('[data-live]') ?? [])].map(
      (live) => live.firstChild ?? live.appendChild(new Text()),
    );
    const written: string[] = [];
    const write = (state: EditorState) =>
      liveTexts(state, index, columns).forEach((text, k) => {
        if (k < nodes.length && written[k] !== text) nodes[k].nodeValue = written[k] = text;
      });
    write(editor());
    return useEditor.subscribe(write);
  }, [index, row, columns]);
  if (!row) return null;

  const failed = row.failed ? (row.failed.split('|') as CheckId[]) : [];
  return (
    <tr ref={element} aria-current={row.active} data-case={row.id} onClickCapture={() => showCase(row.id)}>
      <th scope="row">
        <button title="Show and edit this case" onClick={() => select({ type: 'case' })}>
          {row.name}
        </button>
      </th>
      {columns.map(({ field, label, checks }) => (
        <td
          key={field}
          data-label={label}
          data-column={field}
          className={checks.some((id) => failed.includes(id)) ? 'failed' : undefined}
        >
          <span data-live data-field={field} />
          <small data-live />
        </td>
      ))}
      <td className="verdict">
        <div>
          {failed.map((id) => (
            <button key={id} data-live className="failed" onClick={() => explain(row.id, id)} />
          ))}
          {row.design ? (
            <LaterVerdict design={row.design} caseId={row.id} failedSoFar={failed} />
          ) : (
            <LiveVerdict caseId={row.id} />
          )}
          {row.cautions && <span className="caution">⚠ {row.cautions}</span>}
        </div>
      </td>
    </tr>
  );
}

const Head = ({ columns }: { columns: Column[] }) => (
  <thead>
    <tr>
      <th scope="col">
        Load case
        <button
          className="quiet add"
          aria-label="Add a load case"
          title="Add a load case, as a copy of the one on show"
          onClick={() => addLoadCase()}
        >
          +
        </button>
      </th>
      {columns.map(({ field, label, help }) => (
        <th key={field} scope="col" title={help} className={field} data-column={field}>
          {label}
        </th>
      ))}
      <th scope="col">
        Verdict
        <button
          className="quiet moments"
          aria-pressed={columns === COLUMNS_WITH_MOMENTS}
          title="Show each case’s trim and heel moments"
          onClick={toggleMoments}
        >
          Moments
        </button>
      </th>
    </tr>
  </thead>
);

/** A row for each load case. Under each figure stands its change since before the latest edit. */
export function CaseBar() {
  const count = useEditor((state) => state.analysis.cases.length);
  const hasChanges = useEditor((state) => state.baseline !== undefined);
  const isPresenting = useEditor((state) => state.mode === 'presenting');
  const edited = useShowsMoments() ? COLUMNS_WITH_MOMENTS : USUAL_COLUMNS;
  const columns = isPresenting ? PRESENTED_COLUMNS : edited;
  const bar = useSteadyHeight();
  return (
    <section ref={bar} className={hasChanges ? 'case-bar changed' : 'case-bar'} aria-label="Load cases">
      <table>
        <Head columns={columns} />
        <tbody ref={markLagging}>
          {Array.from({ length: count }, (_, index) => (
            <CaseRow key={index} index={index} columns={columns} />
          ))}
        </tbody>
        <tfoot>
          <LayoutVerdict columns={columns.length + 1} />
        </tfoot>
      </table>
    </section>
  );
}
