// The page number and the design's hash on every printed page.
import { Markup, markup } from '../../files/markup.ts';

const LETTERING = 'font: 7.5pt Inter, Helvetica, Arial, sans-serif; color: #5a6876';
/** A full page holds many more characters of the report's HTML than this. */
const FEWEST_CHARACTERS_ON_A_PAGE = 1500;

/**
 * Chromium writes in the page's margin. Firefox cannot, and it has no page counter either. There, a column of boxes lies
 * over the whole report, each one page tall with its number at its head, and the end of the report cuts the column off.
 * `words` must hold no quotation mark.
 */
export const pageMarkStyles = (words: string): Markup =>
  new Markup(`@page {
  @bottom-left { content: "${words}"; ${LETTERING} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${LETTERING} }
}
.page-marks { display: none }
@supports (-moz-appearance: none) {
  @page { margin-top: 8mm; margin-bottom: 14mm; @bottom-left { content: none } @bottom-right { content: none } }
  @media print {
    body { position: relative }
    main { padding-top: 8mm; box-decoration-break: clone }
    .page-marks { display: block; position: absolute; inset: 0; overflow: clip; counter-reset: sheet; ${LETTERING} }
    .page-marks span { display: block; height: 100vh; counter-increment: sheet }
    .page-marks span::before { content: "${words}" }
    .page-marks span::after { content: "Page " counter(sheet); float: right }
  }
}`);

/** More boxes than the report can have pages. */
export function pageMarks({ source }: Markup): Markup {
  const subjects = source.split('<section').length;
  const figures = source.split('<svg').length;
  const text = source.replace(/<svg.*?<\/svg>|src="[^"]*"/gs, '');
  const mostPages = subjects + figures + Math.ceil(text.length / FEWEST_CHARACTERS_ON_A_PAGE);
  return markup`<div class="page-marks" aria-hidden="true">${new Markup('<span></span>'.repeat(mostPages))}</div>`;
}
