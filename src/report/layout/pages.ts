import { stated } from '../../base/units.ts';
import { nameOf } from '../../design/name.ts';
import { LAYOUT_RULES, RULE_IDS, SPACING, type RuleId } from '../../design/parameters/layout.ts';
import type { Parameter } from '../../design/parameters/parameter.ts';
import type { Design } from '../../design/schema.ts';
import type { Content } from '../../files/markup.ts';
import { layoutVerdict, type LayoutFinding } from '../../layout/findings.ts';
import { planOf, type Plan } from '../../layout/plan.ts';
import { notes, page, table } from '../document/parts.ts';
import { RULE_WORDS, unjudgedWords, verdictWords } from './words.ts';

const MOST_FINDINGS = 60;

const figureWords = ({ label, unit }: Parameter, value: number) => `${label}: ${stated(value, unit)}`;

function figuresFor(rule: RuleId, { figures, spacing }: Plan): string[] {
  if (rule !== 'spacing') return RULE_WORDS[rule].figures.map((name) => figureWords(LAYOUT_RULES[name], figures[name]));
  if (!spacing) return ['None is stated, so the rule is not applied'];
  return (Object.keys(SPACING) as (keyof typeof SPACING)[]).map((name) => figureWords(SPACING[name], spacing[name]));
}

/** Every waiver, with what it waives at present. */
function waiverRows({ items }: Design, waived: readonly LayoutFinding[]): string[][] {
  return items.flatMap((item) =>
    RULE_IDS.flatMap((rule) => {
      const reason = item.waivers?.[rule];
      if (reason === undefined) return [];
      const messages = waived
        .filter((each) => each.rule === rule && each.items.includes(item.id))
        .map(({ message }) => message);
      return [[nameOf(item), RULE_WORDS[rule].label, messages.join('. ') || 'None at present', reason]];
    }),
  );
}

/** `more` is set under the rules, or on a page of its own if there is nothing on deck to judge. */
export function layoutPage(design: Design, more: Content[] = []): Content {
  const plan = planOf(design);
  const verdict = layoutVerdict(design);
  const { findings, waived } = verdict;
  if (plan.onDeck.length === 0 && findings.length === 0) return more.length > 0 && page('Arrangement', more);
  const isSound = findings.length === 0;
  return page(
    'Layout rules',
    notes([`${isSound ? '✓' : '✕'} ${verdictWords(verdict)}`], isSound ? 'verdict' : 'verdict failed'),
    notes(unjudgedWords(design), 'plain'),
    table({
      title: 'Findings',
      headings: ['Rule', 'Finding'],
      textColumns: [0, 1],
      rows: findings.slice(0, MOST_FINDINGS).map(({ rule, message }) => [RULE_WORDS[rule].label, message]),
      note: findings.length > MOST_FINDINGS ? `And ${findings.length - MOST_FINDINGS} more.` : undefined,
    }),
    table({
      title: 'Waivers',
      headings: ['Item', 'Rule', 'Finding', 'Reason'],
      textColumns: [0, 1, 2, 3],
      rows: waiverRows(design, waived),
    }),
    table({
      title: 'The rules',
      headings: ['Rule', 'What it asks', 'Figures', 'Source'],
      textColumns: [0, 1, 2, 3],
      rows: RULE_IDS.map((rule) => {
        const { label, asks, source } = RULE_WORDS[rule];
        return [label, asks, figuresFor(rule, plan).join('; '), source];
      }),
      note: 'A rule applies only where its subject is on board. Items are judged as boxes. No finding changes the verdict of a load case.',
    }),
    more,
  );
}
