// The side panel is the demo's own. A real shop leaves this folder out.
import { useDispatcher, useHead } from 'kruin';
import type { StaticHead } from 'kruin';
import { auditHead } from 'kruin/seo';
import { useEffect, useState } from 'react';
import { SearchResult, ShareCard } from './previews';
import { TagList } from './tag-list';

export function Panel() {
  const { head, previous } = useLiveHead();
  const [isSpoilt, setIsSpoilt] = useState(false);

  return (
    <aside className="panel" lang="en" aria-label="The head of this page">
      <h2>
        <b>kruin</b> the live &lt;head&gt;
      </h2>
      <noscript>This panel needs JavaScript. The head does not: view the page’s source.</noscript>
      {head && (
        <>
          <section className="previews">
            <h3>Search result</h3>
            <SearchResult head={head} />
            <h3>Share card</h3>
            <ShareCard head={head} />
            <h3>
              Audit
              <label>
                <input type="checkbox" checked={isSpoilt} onChange={() => setIsSpoilt(!isSpoilt)} />
                Make mistakes
              </label>
            </h3>
            <Findings head={head} />
          </section>
          <h3>
            Tags <span>the last change is marked</span>
          </h3>
          <TagList head={head} previous={previous ?? head} />
        </>
      )}
      {isSpoilt && <Mistakes />}
    </aside>
  );
}

/** The head now, and before its last change. There is none on the server, where it is unfinished. */
function useLiveHead() {
  const dispatcher = useDispatcher();
  const [heads, setHeads] = useState<{ head?: StaticHead; previous?: StaticHead }>({});
  useEffect(() => {
    setHeads({ head: dispatcher.peek() });
    return dispatcher.subscribe(() => {
      const head = dispatcher.peek();
      setHeads((before) => ({ head, previous: before.head }));
    });
  }, [dispatcher]);
  return heads;
}

function Findings({ head }: { head: StaticHead }) {
  const findings = auditHead(head);
  return (
    <ul className="findings">
      {findings.length === 0 && <li>No findings</li>}
      {findings.map(({ severity, message }) => (
        <li key={message} className={severity}>
          {message}
        </li>
      ))}
    </ul>
  );
}

/** Gives the audit something to find. Its priority also beats the pages that mount after it. */
function Mistakes() {
  useHead({
    priority: 1,
    title: 'Hats, caps, cheap hats, best hats, buy hats online, hats near you',
    links: { rel: 'canonical', href: '/hats' },
  });
  return null;
}
