import { version } from '../../../package.json';
import { assessCase } from '../../checks/assess.ts';
import type { Design } from '../../design/schema.ts';
import { designHash, shortHash } from '../../files/design-hash.ts';
import { Markup, markup } from '../../files/markup.ts';
import { solveCases } from '../../hydrostatics/float.ts';
import type { ReportExtras } from '../subject.ts';
import { SUBJECTS } from '../subjects.ts';
import { pageMarks } from './page-marks.ts';
import styles from './report.css?raw';

export type { ReportExtras };

const POLICY = {
  header: 'Content-Security-Policy',
  rules: "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
};

/** One page of HTML with no script and nothing to fetch. It has no date, so the same design gives the same bytes. */
export function reportHtml(design: Design, extras: ReportExtras = {}, onProgress?: (share: number) => void): string {
  const solved = solveCases(design);
  const cases = solved.map((each) => assessCase(design, each));
  const hash = designHash(design);
  const context = { ...extras, design, solved, cases, version, hash, onProgress };
  const pages = markup`${SUBJECTS.map((subject) => subject(context))}`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=820">
<meta http-equiv="${POLICY.header}" content="${POLICY.rules}">
<title>${design.name}: concept design report</title>
<style>${new Markup(styles)}
${pageMarks(`FPSO Configurator ${version} · design ${shortHash(hash)}`, pages)}</style></head>
<body><main>\n${pages}</main></body></html>\n`.source;
}
