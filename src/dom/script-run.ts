// How one script fared.

export interface Run {
  /** Absent if the browser refused to make it. */
  element: Element | undefined;
  /** The `load` or `error` event, once there is one. */
  outcome?: Event;
  /** The users that have heard the outcome. */
  told: WeakSet<object>;
  waiting: (() => void)[];
  /** Whether it loads, and runs in its turn among the others that do. */
  isInOrder?: boolean;
  /** Whether it was in the page first, so that its event may be over. Cleared once kruin asks. */
  mayBeOver?: boolean;
}

export function createRun(element: Element | undefined, told = new WeakSet<object>()): Run {
  const run: Run = { element, told, waiting: [] };
  if (element) listen(run, element);
  return run;
}

export function settle(run: Run, type: string, event = new Event(type)): void {
  run.outcome ??= event;
  for (const callback of run.waiting.splice(0)) callback();
}

function listen(run: Run, element: Element): void {
  for (const type of ['load', 'error']) {
    element.addEventListener(type, (event) => settle(run, type, event));
  }
}

/** Calls back when the outcome is known. Finding it out may cost a request, so say if it is needed. */
export function whenSettled(run: Run, callback: () => void, isNeeded = true): void {
  if (run.outcome) return callback();
  run.waiting.push(callback);
  if (!isNeeded || !run.mayBeOver) return;
  run.mayBeOver = false;
  inferOutcome(run);
}

/**
 * A script that is still loading holds up the window's load event, so after that event silence
 * means that it had already finished. An element does not remember how; the network record does.
 */
function inferOutcome(run: Run): void {
  const script = run.element as HTMLScriptElement;
  const document = script.ownerDocument;
  const view = document.defaultView;
  if (run.outcome || !view) return;
  if (document.readyState !== 'complete') {
    return view.addEventListener('load', () => inferOutcome(run));
  }
  const [request] = (view.performance.getEntriesByName?.(script.src) ??
    []) as PerformanceResourceTiming[];
  if (request?.responseStatus) return settle(run, request.responseStatus < 400 ? 'load' : 'error');

  // The record hides the status of other origins. A preload asks again without running anything.
  const probe = document.createElement('link');
  const { src: href, crossOrigin, integrity, nonce } = script;
  Object.assign(probe, { rel: 'preload', as: 'script', href, crossOrigin, integrity, nonce });
  listen(run, probe);
  run.waiting.push(() => probe.remove());
  document.body.append(probe);
}
