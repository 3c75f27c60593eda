// What a subject's pages are built from.
import { plot, type PlotOptions } from '@observablehq/plot';
import { parseHTML } from 'linkedom/worker';
import { Markup, markup, type Content } from '../../files/markup.ts';
import type { Fact } from '../titled-table.ts';
import { Block, heightOf, paginated } from './pagination.ts';
import { heading } from './text.ts';

export { PAGE_WIDTH } from './pagination.ts';
export { spacedTable, table } from './table.ts';
export { heading, notes, paragraph } from './text.ts';

/** In millimetres, as report.css has them. */
const GAP_ABREAST = 6;
const FACTS = { usual: { columns: 6, row: 9.2 }, large: { columns: 4, row: 11.4 } };
/** A chart as wide as the page is drawn this many pixels wide. */
const CHART_PIXELS = 740;

/** A subject under its own head, on as many pages as it takes. */
export function pagesUnder(head: Content, title: string, contents: Content, firstClass = 'page'): Markup {
  const pages = paginated(head, heading(`${title}, continued`, 'h2'), contents);
  return markup`${pages.map((each, k) => markup`<section class="${k === 0 ? firstClass : 'page'}">${each}</section>\n`)}`;
}

export const page = (title: string, ...contents: Content[]): Markup =>
  pagesUnder(heading(title, 'h2'), title, contents);

export const abreast = (...contents: Content[]): Block =>
  new Block(markup`<div class="abreast">${contents.map((content) => markup`<div>${content}</div>`)}</div>\n`, {
    heightAt(width) {
      const each = (width - GAP_ABREAST * (contents.length - 1)) / contents.length;
      return Math.max(...contents.map((content) => heightOf(content, each)));
    },
  });

export function facts(list: readonly Fact[], size: keyof typeof FACTS = 'usual'): Block {
  const { columns, row } = FACTS[size];
  const entries = list.map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  return new Block(markup`<dl class="${size}">${entries}</dl>\n`, {
    heightAt: () => 0.5 + row * Math.ceil(list.length / columns),
  });
}

/** A picture across the page or the column, whose height is a share of its width. */
export const picture = (content: Markup, aspect: number): Block =>
  new Block(content, { heightAt: (width) => aspect * width });

/** `share` is its part of the page's width. Plot writes text as text, so its SVG is safe as it is. */
export function chart(title: string, options: PlotOptions, share: number, height = 210): Block {
  const pixels = CHART_PIXELS * share;
  const svg = plot({ ...options, width: pixels, height, document: parseHTML('<html></html>').document }).outerHTML;
  return new Block(markup`<figure><figcaption>${title}</figcaption>${new Markup(svg)}</figure>\n`, {
    heightAt: (width) => heightOf(heading(title), width) + (width * height) / pixels,
  });
}
