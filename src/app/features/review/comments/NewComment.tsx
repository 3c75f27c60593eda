import { bodiesOf, groupIds, MOST_SINGLE_ITEMS } from '../../../../design/bodies.ts';
import { nameOf } from '../../../../design/name.ts';
import { newComment } from '../../../../design/review/comments.ts';
import { selectedIds, selectItems, settledDesign, useEditor } from '../../../editor/editor.ts';
import { changeComments, signature, useReviewing } from '../reviewing.ts';
import { MessageForm } from './MessageForm.tsx';

const setDraft = (draft: string) => useReviewing.setState({ draft });

/** A comment is pinned to the item that is selected, on the ship or in the list here. */
export function NewComment() {
  const items = useEditor((state) => settledDesign(state).items);
  const selectedId = useEditor((state) => selectedIds(state).at(0));
  const draft = useReviewing((state) => state.draft);
  const selected = items.find(({ id }) => id === selectedId);
  const offered = bodiesOf(items)
    .slice(0, MOST_SINGLE_ITEMS)
    .map(({ item }) => item);
  if (selected && !offered.some(({ id }) => id === selected.id)) offered.push(selected);

  function choose(id: string): void {
    selectItems(id ? [...new Set([id, ...groupIds(items, [id])])] : []);
  }
  function send(text: string): void {
    if (changeComments((comments) => [...comments, newComment(text, signature(), selected)])) setDraft('');
  }
  return (
    <MessageForm
      label="Your comment"
      prompt="Your comment. To pin it, pick an item on the ship."
      button="Add comment"
      text={draft}
      setText={setDraft}
      send={send}
    >
      <select
        aria-label="What the comment is on"
        title="Choose an item here or on the ship"
        value={selected?.id ?? ''}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">On the whole design</option>
        {offered.map((item) => (
          <option key={item.id} value={item.id}>
            On {nameOf(item)}
          </option>
        ))}
      </select>
    </MessageForm>
  );
}
