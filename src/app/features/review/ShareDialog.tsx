import { useEffect, useMemo, useRef, useState } from 'react';
import { countWords } from '../../../base/lists.ts';
import { figure } from '../../../base/units.ts';
import { withReview } from '../../../design/review/review.ts';
import type { Design } from '../../../design/schema.ts';
import { designText } from '../../../files/design-file.ts';
import { fragmentOf, LONGEST_LINK } from '../../../files/link.ts';
import { singleFile } from '../../../files/single-file.ts';
import { settledDesign, useEditor } from '../../editor/editor.ts';
import { download, downloadText } from '../../shell/download.ts';
import { Tick } from '../../widgets/controls.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { Cancelled, jobRunner, type JobRunner } from '../../workers/job-runner.ts';
import { viewerPage } from './handover/viewer-page.ts';
import { useComments, useRevisions } from './reviewing.ts';

interface Product {
  name: string;
  holds: string;
  extension: string;
  make(design: Design, worker: JobRunner, onProgress: (share: number) => void): Promise<BlobPart>;
}

const PRODUCTS: Product[] = [
  {
    name: 'Viewer',
    holds: 'One HTML file with the 3D view, the design and its tour. It opens from disk, with no network.',
    extension: 'html',
    make: async (design) => singleFile(await viewerPage(), design),
  },
  {
    name: 'Report',
    holds:
      'Drawings, weights, load cases and assumptions, to print on A4. It has the motions of each case that you have looked at under Motions.',
    extension: 'html',
    make: async (...inputs) => (await import('./handover/report.ts')).reportOf(...inputs),
  },
  {
    name: 'Slides',
    holds: 'The tour for PowerPoint, with pictures and tables that can be edited.',
    extension: 'pptx',
    make: async (...inputs) => (await import('./handover/slides.ts')).slidesOf(...inputs),
  },
];

const IS_LOCAL = ['127.0.0.1', 'localhost'].includes(location.hostname);

function Link({ design }: { design: Design }) {
  const [fragment, setFragment] = useState<string | null>();
  const [copied, setCopied] = useState('');
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => void fragmentOf(design).then((made) => setFragment(made ?? null)), [design]);
  if (location.protocol === 'file:') return null;
  if (fragment === null)
    return (
      <div>
        <button onClick={() => downloadText(design.name, designText(design))}>Save as file</button>
        <span role="status">
          This design is too large for a link, which holds {figure(LONGEST_LINK)} characters. Send its file, or the
          viewer.{design.revisions && ' It may fit without its revisions.'}
        </span>
      </div>
    );
  const link = fragment ? location.origin + location.pathname + fragment : '';
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setCopied('Copied.');
    } catch {
      setCopied('Copy it from the field.');
    }
  }
  return (
    <div>
      <button disabled={!link} onClick={() => void copy()}>
        Copy link
      </button>
      <span>
        <input ref={field} aria-label="Link" readOnly value={link} onFocus={({ target }) => target.select()} />
        <b role="status">{copied}</b> The design is in the link itself, so nothing goes to a server.
        {IS_LOCAL && ' This address is on your own computer: the receiver must run the app too, or be sent the viewer.'}
      </span>
    </div>
  );
}

export default function ShareDialog() {
  const shown = useEditor(settledDesign);
  const comments = useComments();
  const revisions = useRevisions();
  const [hasComments, setComments] = useState(true);
  const [hasRevisions, setRevisions] = useState(true);
  const design = useMemo(
    () => withReview(shown, { comments: hasComments ? comments : [], revisions: hasRevisions ? revisions : [] }),
    [shown, comments, revisions, hasComments, hasRevisions],
  );
  const isTrying = useEditor((state) => state.trial !== undefined);
  const [progress, setProgress] = useState<number>();
  const [error, setError] = useState('');
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);

  async function save({ name, extension, make }: Product): Promise<void> {
    const worker = jobRunner();
    let isCancelled = false;
    cancel.current = () => {
      isCancelled = true;
      worker.cancel();
    };
    function report(share: number): void {
      if (isCancelled) throw new Cancelled();
      setProgress(share);
    }
    setError('');
    try {
      report(0);
      const content = await make(design, worker, report);
      report(1);
      download(`${design.name} ${name.toLowerCase()}`, extension, content);
    } catch (cause) {
      if (!(cause instanceof Cancelled))
        setError(`The ${name.toLowerCase()} could not be made: ${(cause as Error).message}`);
    }
    worker.cancel();
    setProgress(undefined);
  }

  return (
    <Dialog title="Share">
      {comments.length + revisions.length > 0 && (
        <div className="toolbar included">
          {comments.length > 0 && (
            <Tick label={`Include ${countWords(comments.length, 'comment')}`} value={hasComments} set={setComments} />
          )}
          {revisions.length > 0 && (
            <Tick
              label={`Include ${countWords(revisions.length, 'revision')}`}
              value={hasRevisions}
              set={setRevisions}
            />
          )}
        </div>
      )}
      <div className="exports share">
        <Link design={design} />
        {PRODUCTS.map((product) => (
          <div key={product.name}>
            <button aria-disabled={progress !== undefined} onClick={() => progress ?? void save(product)}>
              {product.name}
            </button>
            <span>{product.holds}</span>
          </div>
        ))}
      </div>
      <div className="toolbar">
        {progress === undefined ? (
          <span className="muted">
            A link or a viewer opens as a presentation, takes comments, and leaves the receiver’s work as it is.
          </span>
        ) : (
          <Progress label="Making the file" share={progress} cancel={() => cancel.current?.()} />
        )}
      </div>
      {isTrying && <p className="caution">⚠ These hold the design on trial, which you have not accepted.</p>}
      {error && <p role="alert">{error}</p>}
    </Dialog>
  );
}
