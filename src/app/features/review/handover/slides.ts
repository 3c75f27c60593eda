import PptxGenJS from 'pptxgenjs';
import { nameOf } from '../../../../design/name.ts';
import type { Design, TourStep } from '../../../../design/schema.ts';
import { caseOfStep, tourOf } from '../../../../design/tour.ts';
import { printableText } from '../../../../files/markup.ts';
import { openCommentsTable } from '../../../../report/review/comment-words.ts';
import { panelChart } from '../../../../report/review/tour-charts.ts';
import { positionWords } from '../../../../report/summary/tables.ts';
import type { TitledTable } from '../../../../report/titled-table.ts';
import { CONCEPT_ONLY } from '../../../../report/words.ts';
import { analyse } from '../../../editor/analysis.ts';
import { HAS_WEBGL } from '../../../webgl.ts';
import type { JobRunner } from '../../../workers/job-runner.ts';
import { chartPicture, withPhotographer, type Photographer } from './pictures.ts';

/** In inches, on a slide of 13.33 by 7.5. */
const MARGIN = 0.5;
const TOP = 1.2;
const HEIGHT = 5.4;
const WHOLE = 12.33;
const PANEL = 4.3;
const GAP = 0.3;
const CHART = 2.2;
const PIXELS_PER_INCH = 96;
const INK = '1B2733';
const MUTED = '5A6876';
const FAILED = 'C21F1F';
const LINE = 'DBE1E8';
const NO_LINE = { type: 'none' } as const;
const ROW_BORDER: PptxGenJS.TableCellProps['border'] = [NO_LINE, NO_LINE, { pt: 0.75, color: LINE }, NO_LINE];
/** More rows than this go on to slides of their own. */
const MOST_ROWS = 14;

const text = (words: string) => printableText(words).replaceAll('\n', ' ');

function addTable(
  slide: PptxGenJS.Slide,
  { headings, rows, textColumns = [0] }: TitledTable,
  x: number,
  y: number,
  w: number,
  room: number,
): number {
  const all = headings.length > 0 ? [headings, ...rows] : rows;
  if (rows.length === 0) return 0;
  const lengths = all[0].map((_, column) => Math.min(30, Math.max(...all.map((row) => row[column].length))) + 2);
  const colW = lengths.map((length) => (w * length) / lengths.reduce((a, b) => a + b));
  const lines = all.map((row) => Math.max(...row.map((cell) => Math.ceil(cell.length / 30)), 1));
  const lineHeight = Math.min(0.38, room / lines.reduce((a, b) => a + b));
  const fontSize = Math.max(7, Math.min(14, Math.floor(42 * lineHeight), Math.floor((135 * colW[0]) / lengths[0])));
  const cells = all.map((row) =>
    row.map((cell, column): PptxGenJS.TableCell => ({
      text: text(cell),
      options: {
        align: textColumns.includes(column) ? 'left' : 'right',
        color: row === headings ? MUTED : cell.startsWith('✕') ? FAILED : INK,
        border: ROW_BORDER,
      },
    })),
  );
  const rowH = lines.map((count) => count * lineHeight);
  slide.addTable(cells, { x, y, w, colW, rowH, fontSize, valign: 'middle', margin: [0, 0.04, 0, 0.04] });
  return rowH.reduce((a, b) => a + b);
}

/** The case that the picture shows, and where the picture departs from the truth. */
function pictureWords(design: Design, step: TourStep, cases: ReturnType<typeof analyse>['cases']): string {
  const shown = cases.find(({ loadCase }) => loadCase.id === caseOfStep(design, step));
  if (!shown) return '';
  const [draft, trim, heel, gm] = positionWords(shown.result);
  const { status } = shown.result;
  const state =
    status === 'floats'
      ? `draft ${draft}, ${trim}, ${heel}, GM ${gm}`
      : `the ship ${status}, and is drawn out of the water`;
  const stress = (step.exaggeration ?? 1) > 1 ? `. Trim and heel are exaggerated × ${step.exaggeration}` : '';
  return `${nameOf(shown.loadCase)}: ${state}${stress}${step.style === 'weight' ? '. Darker is heavier' : ''}.`;
}

function newDeck(design: Design): PptxGenJS {
  const deck = Object.assign(new PptxGenJS(), {
    layout: 'LAYOUT_WIDE',
    title: text(design.name),
    author: '',
    company: '',
    subject: 'Design review',
  });
  deck.theme = { headFontFace: 'Arial', bodyFontFace: 'Arial' };
  const title = {
    x: MARGIN,
    y: 0.3,
    w: WHOLE,
    h: 0.8,
    fontSize: 26,
    bold: true,
    color: INK,
    margin: 0,
    align: 'left',
    valign: 'middle',
  } as const;
  const foot = { y: 7.05, h: 0.3, fontSize: 9, color: MUTED, margin: 0 };
  deck.defineSlideMaster({
    title: 'Step',
    objects: [
      { placeholder: { options: { name: 'title', type: 'title', ...title }, text: '' } },
      {
        text: { text: `${text(design.name).slice(0, 90)} · ${CONCEPT_ONLY}`, options: { x: MARGIN, w: 11.5, ...foot } },
      },
    ],
    slideNumber: { x: 12.2, w: 0.63, align: 'right', ...foot },
  });
  return deck;
}

function newSlide(deck: PptxGenJS, caption: string): PptxGenJS.Slide {
  const fontSize = caption.length > 200 ? 11 : caption.length > 70 ? 18 : 26;
  return deck
    .addSlide({ masterName: 'Step' })
    .addText([{ text: text(caption), options: { fontSize } }], { placeholder: 'title' });
}

async function addPanel(deck: PptxGenJS, slide: PptxGenJS.Slide, design: Design, step: TourStep, worker: JobRunner) {
  if (!step.panel) return;
  const content = await worker.run('panel', { panel: step.panel, caseId: caseOfStep(design, step) }, design);
  const { table } = content;
  const chart = panelChart(design, content);
  const x = MARGIN + WHOLE - PANEL;
  slide.addText(text(table.title).slice(0, 40), {
    x,
    y: TOP,
    w: PANEL,
    h: 0.35,
    fontSize: 15,
    bold: true,
    color: INK,
    margin: 0,
  });
  let y = TOP + 0.4;
  if (chart) {
    slide.addImage({
      data: await chartPicture(chart, 88 * PANEL, 88 * CHART),
      x,
      y,
      w: PANEL,
      h: CHART,
      altText: text(table.title),
    });
    y += CHART;
  }
  y += addTable(slide, { ...table, rows: table.rows.slice(0, MOST_ROWS) }, x, y, PANEL, TOP + HEIGHT - y - 0.2);
  if (table.note)
    slide.addText(text(table.note), {
      x,
      y: y + 0.05,
      w: PANEL,
      h: 0.5,
      fontSize: 9,
      color: MUTED,
      margin: 0,
      valign: 'top',
    });
  for (let from = MOST_ROWS; from < table.rows.length; from += MOST_ROWS) {
    const more = { ...table, rows: table.rows.slice(from, from + MOST_ROWS) };
    addTable(newSlide(deck, `${table.title}, continued`), more, MARGIN, TOP, WHOLE, HEIGHT);
  }
}

/** In characters. A slide has room for this much of a comment, in this many rows; the report has all of it. */
const LONGEST_COMMENT = 240;
const COMMENTS_A_SLIDE = 5;
/** In inches: the number, the item, the writer and the text. */
const COMMENT_COLUMNS = [0.6, 2.4, 2.4, 6.93];

function addOpenComments(deck: PptxGenJS, { items, comments = [] }: Design): void {
  const table = openCommentsTable(items, comments);
  const shortened = (cell: string) => (cell.length > LONGEST_COMMENT ? `${cell.slice(0, LONGEST_COMMENT)}…` : cell);
  for (let from = 0; from < table.rows.length; from += COMMENTS_A_SLIDE) {
    const rows = table.rows.slice(from, from + COMMENTS_A_SLIDE).map((row) => row.map(shortened));
    const slide = newSlide(deck, from === 0 ? table.title : `${table.title}, continued`);
    const cells = [table.headings, ...rows].map((row, k) =>
      row.map((cell) => ({ text: text(cell), options: { color: k === 0 ? MUTED : INK, border: ROW_BORDER } })),
    );
    slide.addTable(cells, { x: MARGIN, y: TOP, w: WHOLE, colW: COMMENT_COLUMNS, fontSize: 13, valign: 'top' });
  }
}

/** The tour as a PowerPoint file: a slide for each step, with its picture, its chart and a table that can be edited. */
export function slidesOf(design: Design, worker: JobRunner, onProgress: (share: number) => void): Promise<Blob> {
  const deck = newDeck(design);
  const steps = tourOf(design);
  const { cases } = analyse(design);
  const itemNotes = design.items.flatMap((item) => (item.note ? text(`${nameOf(item)}: ${item.note}`) : []));
  async function build(take?: Photographer): Promise<Blob> {
    for (const [k, step] of steps.entries()) {
      onProgress(k / steps.length);
      const slide = newSlide(deck, k === 0 ? [design.name, step.caption].filter(Boolean).join(' · ') : step.caption);
      const w = step.panel ? WHOLE - PANEL - GAP : WHOLE;
      const data = await take?.(step, Math.round(PIXELS_PER_INCH * w), Math.round(PIXELS_PER_INCH * HEIGHT), true);
      if (data) slide.addImage({ data, x: MARGIN, y: TOP, w, h: HEIGHT, altText: text(step.caption) });
      slide.addText(text(pictureWords(design, step, cases)), {
        x: MARGIN,
        y: TOP + HEIGHT + 0.05,
        w,
        h: 0.35,
        fontSize: 11,
        color: MUTED,
        margin: 0,
      });
      if (k === 0 && itemNotes.length > 0) slide.addNotes(itemNotes.join('\n'));
      await addPanel(deck, slide, design, step, worker);
    }
    addOpenComments(deck, design);
    return (await deck.write({ outputType: 'blob', compression: true })) as Blob;
  }
  return HAS_WEBGL ? withPhotographer(design, build) : build();
}
