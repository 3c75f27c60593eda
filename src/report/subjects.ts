import { arrangementNotes, arrangementPage, tanksPage } from './arrangement/pages.ts';
import { assumptionsPage } from './assumptions/pages.ts';
import { layoutPage } from './layout/pages.ts';
import { casePage } from './loading/pages.ts';
import { mooringPages } from './mooring/pages.ts';
import { motionsPage } from './motions/pages.ts';
import { processPage } from './process/pages.ts';
import { reviewPage } from './review/pages.ts';
import { strengthPage } from './strength/pages.ts';
import type { Subject } from './subject.ts';
import { firstPage } from './summary/pages.ts';
import { weightPages } from './weights/pages.ts';

/** The report's table of contents. */
export const SUBJECTS: Subject[] = [
  firstPage,
  ({ design }) => arrangementPage(design),
  ({ design, cases }) => layoutPage(design, arrangementNotes(design, cases)),
  ({ design, cases }) => tanksPage(design, cases),
  ({ design }) => processPage(design),
  ({ design, onProgress }) => weightPages(design, onProgress),
  ({ design, solved, cases }) => solved.map((each, k) => casePage(design, each, cases[k])),
  ({ design, solved }) => strengthPage(design, solved),
  ({ design, solved }) => mooringPages(design, solved),
  ({ design, solved, waves }) =>
    solved.map((each) => {
      const water = waves?.get(each.loadCase.id);
      return water && motionsPage(design, each, water);
    }),
  reviewPage,
  assumptionsPage,
];
