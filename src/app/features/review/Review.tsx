import { isOpen } from '../../../design/review/comments.ts';
import { setView, useView } from '../../shell/view.ts';
import { Tabs } from '../../widgets/Tabs.tsx';
import { CommentsPage } from './comments/CommentsPage.tsx';
import { useComments, useRevisions } from './reviewing.ts';
import { RevisionsPage } from './revisions/RevisionsPage.tsx';
import { TourPage } from './TourPage.tsx';

const counted = (label: string, count: number) => (count > 0 ? `${label} (${count})` : label);

export default function Review() {
  const page = useView((state) => state.reviewPage ?? 'tour');
  const tabs = {
    tour: 'Tour',
    comments: counted('Comments', useComments().filter(isOpen).length),
    revisions: counted('Revisions', useRevisions().length),
  };
  return (
    <div className="tabbed">
      <Tabs label="Review" tabs={tabs} current={page} choose={(reviewPage) => setView({ reviewPage })}>
        <button className="primary" onClick={() => setView({ dialog: 'compare' })}>
          Compare…
        </button>
      </Tabs>
      {page === 'tour' && <TourPage />}
      {page === 'comments' && <CommentsPage />}
      {page === 'revisions' && <RevisionsPage />}
    </div>
  );
}
