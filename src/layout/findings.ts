import { memoByIdentity } from '../base/memo.ts';
import type { RuleId } from '../design/parameters/layout.ts';
import type { Design } from '../design/schema.ts';
import { planOf, type Plan } from './plan.ts';
import { isWaived, type Breach, type Rule } from './rule.ts';
import { clash } from './rules/clash.ts';
import { crane } from './rules/crane.ts';
import { escape } from './rules/escape.ts';
import { flare } from './rules/flare.ts';
import { helideck } from './rules/helideck.ts';
import { lifeboat } from './rules/lifeboat.ts';
import { offloading } from './rules/offloading.ts';
import { overhang } from './rules/overhang.ts';
import { risers } from './rules/risers.ts';
import { spacing } from './rules/spacing.ts';
import { unsupported } from './rules/unsupported.ts';

export const RULES: readonly Rule[] = Object.values({
  clash,
  overhang,
  unsupported,
  spacing,
  helideck,
  flare,
  lifeboat,
  crane,
  escape,
  offloading,
  risers,
} satisfies Record<RuleId, Rule>);

export interface LayoutFinding {
  rule: RuleId;
  /** The ids of the items concerned. */
  items: string[];
  message: string;
}

export interface WaivedFinding extends LayoutFinding {
  reason: string;
}

/** The breaches that no item waives. */
export function breachesOf(plan: Plan, rules = RULES): Breach[] {
  const breaches: Breach[] = [];
  const report = (breach: Breach) => {
    if (!isWaived(breach)) breaches.push(breach);
  };
  for (const rule of rules) rule(plan, report);
  return breaches;
}

/** The message is written when it is read, since a drag shows only the first. */
const findingOf = ({ rule, between, words }: Breach): LayoutFinding => ({
  rule,
  items: between.map(({ item }) => item.id),
  get message() {
    return words();
  },
});

export interface LayoutVerdict {
  findings: LayoutFinding[];
  waived: WaivedFinding[];
}

/** Every rule on the design as it stands. It has no bearing on whether the load cases pass. */
export const layoutVerdict = memoByIdentity((design: Design): LayoutVerdict => {
  const plan = planOf(design);
  const verdict: LayoutVerdict = { findings: [], waived: [] };
  function report(breach: Breach) {
    if (!isWaived(breach)) return void verdict.findings.push(findingOf(breach));
    const reasons = breach.between.flatMap(({ item }) => item.waivers?.[breach.rule] ?? []);
    verdict.waived.push({ ...findingOf(breach), reason: [...new Set(reasons)].join('; ') });
  }
  for (const rule of RULES) rule(plan, report);
  return verdict;
}, 2);

export const layoutFindings = (design: Design): LayoutFinding[] => layoutVerdict(design).findings;
