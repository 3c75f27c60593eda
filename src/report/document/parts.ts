import { plot, type PlotOptions } from '@observablehq/plot';
import { parseHTML } from 'linkedom/worker';
import { Markup, markup, type Content } from '../../files/markup.ts';
import type { Fact, TitledTable } from '../titled-table.ts';

/** The width of a page's text, in millimetres. */
export const PAGE_WIDTH = 180;
/** A longer table may break across pages. */
const MOST_ROWS_KEPT_TOGETHER = 24;
const LONGEST_UNBROKEN = 32;

export const page = (title: string, ...contents: Content[]): Markup =>
  markup`<section class="page"><h2>${title}</h2>\n${contents}</section>\n`;

export const notes = (lines: readonly string[], look = 'note'): Markup[] =>
  lines.map((line) => markup`<p class="${look}">${line}</p>\n`);

export const abreast = (...contents: Content[]): Markup =>
  markup`<div class="abreast">${contents.map((content) => markup`<div>${content}</div>`)}</div>\n`;

/** With the rows of its tables set close, so that a subject keeps to one page. */
export const compact = (content: Content): Markup => markup`<div class="compact">${content}</div>\n`;

export const facts = (list: readonly Fact[]): Markup =>
  markup`<dl>${list.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>\n`;

export function table({ title, headings, rows, textColumns = [0], note }: TitledTable): Content {
  if (rows.length === 0) return undefined;
  const classOf = (column: number, text = '') =>
    [
      textColumns.includes(column) && 'text',
      text.length > LONGEST_UNBROKEN && 'wraps',
      text.startsWith('✕') && 'failed',
    ]
      .filter(Boolean)
      .join(' ');
  const head = headings.map((heading, k) => markup`<th scope="col" class="${classOf(k)}">${heading}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, k) => markup`<td class="${classOf(k, cell)}">${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="${rows.length > MOST_ROWS_KEPT_TOGETHER ? 'long' : 'whole'}">${title && markup`<h3>${title}</h3>`}
<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>${note && notes([note])}</div>\n`;
}

/** `share` is its part of the page's width. Plot writes text as text, so its SVG is safe as it is. */
export function chart(title: string, options: PlotOptions, share: number, height = 210): Markup {
  const svg = plot({ ...options, width: 740 * share, height, document: parseHTML('<html></html>').document }).outerHTML;
  return markup`<figure><figcaption>${title}</figcaption>${new Markup(svg)}</figure>\n`;
}
