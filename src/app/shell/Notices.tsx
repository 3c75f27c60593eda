import { dismiss, useNotices } from '../editor/notices.ts';

/** In a narrow notice, a line would often break between a figure and its unit. */
const withUnitsAttached = (text: string) => text.replace(/(\d) (?=(mm|m|t|ft|in|LT|kN|kip|bbl)\b|%)/g, '$1\u00a0');

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map(({ topic, tone, title, detail, action }) => (
        <div key={topic} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
          <div>
            <b>{title}</b>
            {detail && <p>{tone === 'error' ? detail : withUnitsAttached(detail)}</p>}
            {action && <button onClick={action.run}>{action.label}</button>}
          </div>
          <button className="quiet" aria-label="Dismiss" onClick={() => dismiss(topic)}>
            ✕
          </button>
        </div>
      ))}
    </div>
  );
}
