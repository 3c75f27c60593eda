import { Markup } from '../../files/markup.ts';

const LETTERING = "font: 7.5pt Arial, Helvetica, 'Liberation Sans', sans-serif; color: #5a6876";

/**
 * The style that puts some words and the page's number on every printed page. Chromium writes them in the bottom margin.
 * Firefox can neither write there nor count pages, so it repeats the words as a running head and counts the report's
 * own pages. `words` must hold no quotation mark.
 */
export function pageMarks(words: string, pages: Markup): Markup {
  const pageCount = pages.source.split('<section class="page').length - 1;
  return new Markup(`@page {
  @bottom-left { content: "${words}"; ${LETTERING} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${LETTERING} }
}
@supports (-moz-appearance: none) {
  @page { margin-top: 9mm; margin-bottom: 12mm; @bottom-left { content: none } @bottom-right { content: none } }
  @media print {
    body::before { content: "${words}"; position: fixed; top: 0; left: 0; ${LETTERING} }
    main { counter-reset: sheet }
    .page { position: relative; padding-top: 7mm; box-decoration-break: clone; counter-increment: sheet }
    .page::before { content: "Page " counter(sheet) " of ${pageCount}"; position: absolute; top: 0; right: 0; ${LETTERING} }
  }
}`);
}
