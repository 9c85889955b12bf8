// Scripts that run: once for each document, in order, with each user told how it went.
import type { Entry, Queues } from '../resolver/queues';
import { sourceOf } from '../tags/tag';
import type { Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import type { Context } from './context';
import { patch } from './element';
import type { Page } from './page';
import { createRun, settle, whenSettled } from './script-run';
import type { Run } from './script-run';

type Place = (element: Element, tag: Tag) => void;

const keyOf = (tag: Tag): string => tag.identity + sourceOf(tag);

/** Puts the one element of this script in the page with `place`, and runs it if it has not run. */
export function showScript(context: Context, tag: Tag, place: Place): void {
  const { page, queues } = context;
  const known = page.runs.get(keyOf(tag));
  const isRetry = known?.outcome?.type === 'error' && untold(queues, tag, known).length;
  const run = !known || isRetry ? start(page, tag, place) : known;
  if (run === known && run.element) place(run.element, tag);

  const isAwaited = untold(queues, tag, run).some(([, mine]) => mine.onLoad || mine.onError);
  whenSettled(run, () => tell(queues, tag, run), isAwaited);
}

/** Takes note of a script that was in the page, so that it never runs again. */
export function adoptScript(page: Page, tag: Tag, element: Element): void {
  if (page.runs.get(keyOf(tag))?.element === element) return;
  const run = register(page, tag, element);
  if (tag.attributes.src) run.mayBeOver = true;
  else settle(run, 'load');
}

/** Begins a run. Those who heard how an earlier run of this script went are not told again. */
function register(page: Page, tag: Tag, element: Element | undefined): Run {
  const { src, async, nomodule } = tag.attributes;
  const run = createRun(element, page.runs.get(keyOf(tag))?.told);
  // A browser skips a nomodule script without any event.
  run.isInOrder = !!src && (async ?? nomodule) === undefined;
  page.runs.set(keyOf(tag), run);
  return run;
}

/** The last script that new inline code has to wait for. One whose users have left holds up nobody. */
const lastLoading = ({ runs }: Page): Run | undefined =>
  [...runs.values()]
    .filter((run) => run.isInOrder && !run.outcome && run.element?.isConnected)
    .pop();

function createScript(document: Document, tag: Tag): HTMLScriptElement {
  const element = document.createElement('script');
  // A created script is async until told otherwise.
  element.async = false;
  patch(element, tag);
  return element;
}

function start(page: Page, tag: Tag, place: Place): Run {
  const { document } = page;
  const earlier = lastLoading(page);
  const element = attempt(tag.identity, () => createScript(document, tag));
  const run = register(page, tag, element);
  if (!element) {
    settle(run, 'error');
  } else if (tag.attributes.src) {
    place(element, tag);
  } else if (!earlier) {
    place(element, tag);
    settle(run, 'load');
  } else {
    // Inline code runs the moment it is inserted, ahead of any script that is still loading.
    // A visit to a document without scripting spends the element, and a twin runs in its turn.
    document.cloneNode().appendChild(element).remove();
    place(element, tag);
    whenSettled(earlier, () => {
      document.head.appendChild(createScript(document, tag)).remove();
      settle(run, 'load');
    });
  }
  return run;
}

/** The users of a script that have not heard its outcome, each with its own latest tag. */
const untold = (queues: Queues, tag: Tag, run: Run): (readonly [Entry, Tag])[] =>
  (queues.get(tag.identity) ?? [])
    .filter((user) => !run.told.has(user))
    .flatMap((user) => user.tags.get(tag.identity)!.map((mine) => [user, mine] as const))
    .filter(([, mine]) => sourceOf(mine) === sourceOf(tag));

function tell(queues: Queues, tag: Tag, run: Run): void {
  const users = untold(queues, tag, run);
  // All are ticked off first, because a callback may render and so lead back here.
  for (const [user] of users) run.told.add(user);
  for (const [, { onLoad, onError }] of users) {
    const callback = run.outcome!.type === 'load' ? onLoad : onError;
    if (typeof callback === 'function') attempt(tag.identity, () => callback(run.outcome!));
  }
}
