import { causeOf } from '../../checks/cause.ts';
import type { Case } from '../../checks/evaluate.ts';
import type { Check } from '../../checks/limit-checks.ts';
import { nameOf } from '../../design/schema.ts';
import { metres, tonnes } from '../../design/units.ts';
import { cautionsFor, failureWords, heelWords, passWords, signed, trimWords } from '../../report/words.ts';
import type { AnalysedCase } from '../state/analysis.ts';
import { addLoadCase } from '../state/commands.ts';
import { activeCase, editor, select, selectItems, showCase, useEditor } from '../state/editor.ts';

interface Column {
  field: 'displacement' | 'draft' | 'trim' | 'heel' | 'gm' | 'freeboard';
  label: string;
  help: string;
  words: (value: number) => string;
  decimals: number;
  unit: string;
  check?: string;
}

const COLUMNS: Column[] = [
  {
    field: 'displacement',
    label: 'Displacement',
    help: 'All weights on board',
    words: tonnes,
    decimals: 0,
    unit: ' t',
    check: 'buoyancy',
  },
  { field: 'draft', label: 'Draft', help: 'At midships', words: metres, decimals: 2, unit: ' m', check: 'max-draft' },
  {
    field: 'trim',
    label: 'Trim',
    help: 'Forward draft less aft draft. A + change is toward the bow',
    words: trimWords,
    decimals: 2,
    unit: ' m',
    check: 'max-trim',
  },
  {
    field: 'heel',
    label: 'Heel',
    help: 'A + change is toward starboard',
    words: heelWords,
    decimals: 2,
    unit: '°',
    check: 'max-heel',
  },
  {
    field: 'gm',
    label: 'GM',
    help: 'Metacentric height, with free surfaces',
    words: metres,
    decimals: 2,
    unit: ' m',
    check: 'min-gm',
  },
  {
    field: 'freeboard',
    label: 'Freeboard',
    help: 'From the water to the lowest point of the deck edge',
    words: metres,
    decimals: 2,
    unit: ' m',
  },
];

function selectCause(check: Check, analysed: AnalysedCase): void {
  const cause = causeOf(check, editor().design, analysed);
  if (!cause) select({ type: 'case' });
  else if ('itemId' in cause) selectItems([cause.itemId]);
  else select({ type: 'tank', id: cause.tankId });
}

function changeWords({ field, decimals, unit }: Column, result: Case, before?: Case): string {
  const [now, then] = [result[field], before?.[field]];
  const words = now === undefined || then === undefined ? '±' : signed(now - then, decimals);
  return words.startsWith('±') ? '' : words + unit;
}

function CaseRow({ analysed, before, active }: { analysed: AnalysedCase; before?: Case; active: boolean }) {
  const { loadCase, result } = analysed;
  const failed = result.checks.filter((check) => !check.passed);
  const cautions = cautionsFor(result);
  return (
    <tr aria-current={active} data-case={loadCase.id} onClick={() => showCase(loadCase.id)}>
      <th scope="row">
        <button title="Show and edit this case" onClick={() => select({ type: 'case' })}>
          {nameOf(loadCase)}
        </button>
      </th>
      {COLUMNS.map((column) => {
        const value = result[column.field];
        return (
          <td key={column.field} className={failed.some(({ id }) => id === column.check) ? 'failed' : undefined}>
            <span data-field={column.field}>{value === undefined ? '–' : column.words(value)}</span>
            <small>{changeWords(column, result, before)}</small>
          </td>
        );
      })}
      <td className="verdict" title={[...failed.map(failureWords), ...cautions].join('\n')}>
        {result.passed && <span className="passed">✓ {passWords(result)}</span>}
        {failed.map((check) => (
          <button key={check.id} className="failed" onClick={() => selectCause(check, analysed)}>
            ✕ {failureWords(check)}
          </button>
        ))}
        {cautions.map((caution) => (
          <span key={caution} className="caution">
            ⚠ {caution}
          </span>
        ))}
      </td>
    </tr>
  );
}

const HEAD = (
  <thead>
    <tr>
      <th scope="col">
        Load case
        <button className="quiet" aria-label="Add a load case" title="Add a load case" onClick={() => addLoadCase()}>
          +
        </button>
      </th>
      {COLUMNS.map(({ field, label, help }) => (
        <th key={field} scope="col" title={help} className={field}>
          {label}
        </th>
      ))}
      <th scope="col">Verdict</th>
    </tr>
  </thead>
);

/** A row for each load case, with the change since the latest gesture began. */
export function CaseBar() {
  const cases = useEditor((state) => state.analysis.cases);
  const baseline = useEditor((state) => state.baseline);
  const activeId = useEditor((state) => activeCase(state)?.loadCase.id);
  return (
    <section className="case-bar" aria-label="Load cases">
      <table>
        {HEAD}
        <tbody>
          {cases.map((analysed) => {
            const { id } = analysed.loadCase;
            const before = baseline?.cases.find(({ loadCase }) => loadCase.id === id)?.result;
            return <CaseRow key={id} analysed={analysed} before={before} active={id === activeId} />;
          })}
        </tbody>
      </table>
    </section>
  );
}
