// Scripts that run: once for each document, in order, with each user told how it went.
import { sourceOf } from '../tags/tag';
import type { Tag } from '../tags/tag';
import { attempt } from '../tags/warn';
import { patch } from './element';
import { createRun, inferOutcome, whenSettled } from './script-run';
import type { Run } from './script-run';
import type { Source } from './source';

interface DocumentScripts {
  runs: Map<string, Run>;
  /** The last script that a later inline script has to wait for. */
  lastInOrder?: Run;
}

/** Shared by all dispatchers, since the promise is "once for each document". */
const scriptsByDocument = /* @__PURE__ */ new WeakMap<Document, DocumentScripts>();

export interface Scripts {
  /** Takes note of a script that was in the page, so that it never runs again. */
  adopt(identity: string, tag: Tag, element: Element): void;
  /** Puts the one element of this script in the page with `place`, and runs it if it has not run. */
  show(identity: string, tag: Tag, place: (element: Element) => void): void;
}

export function createScripts(document: Document, source: Source): Scripts {
  const state: DocumentScripts = scriptsByDocument.get(document) ?? { runs: new Map() };
  scriptsByDocument.set(document, state);

  function register(identity: string, tag: Tag, run: Run): Run {
    state.runs.set(identity + sourceOf(tag), run);
    if (tag.attributes.src && tag.attributes.async === undefined) state.lastInOrder = run;
    return run;
  }

  function createScript(tag: Tag): HTMLScriptElement {
    const element = document.createElement('script');
    // A created script is async until told otherwise.
    element.async = false;
    patch(element, tag);
    return element;
  }

  function start(identity: string, tag: Tag, place: (element: Element) => void, failed?: Run): Run {
    const earlier = state.lastInOrder;
    const element = attempt(identity, () => createScript(tag));
    const run = register(identity, tag, createRun(element, failed?.told));
    if (!element) {
      run.settle('error');
    } else if (tag.attributes.src) {
      place(element);
    } else if (!earlier || earlier.outcome) {
      place(element);
      run.settle('load');
    } else {
      // Inline code runs the moment it is inserted, ahead of any script that is still loading.
      // A visit to a document without scripting spends the element, and a twin runs in its turn.
      document.implementation.createHTMLDocument().head.appendChild(element).remove();
      place(element);
      whenSettled(earlier, () => {
        document.head.appendChild(createScript(tag)).remove();
        run.settle('load');
      });
    }
    return run;
  }

  /** For each user of this script that has not been told yet, its latest tags. */
  const untold = (identity: string, tag: Tag, run: Run) =>
    source
      .usersOf(identity)
      .filter((user) => !run.told.has(user))
      .flatMap((user) => user.tags.get(identity)!.map((own) => [user, own] as const))
      .filter(([, own]) => sourceOf(own) === sourceOf(tag));

  function tell(identity: string, tag: Tag, run: Run): void {
    for (const [user, { onLoad, onError }] of untold(identity, tag, run)) {
      run.told.add(user);
      const callback = run.outcome!.type === 'load' ? onLoad : onError;
      if (typeof callback === 'function') attempt(identity, () => callback(run.outcome!));
    }
  }

  return {
    adopt(identity, tag, element) {
      if (state.runs.get(identity + sourceOf(tag))?.element === element) return;
      const run = register(identity, tag, createRun(element));
      if (tag.attributes.src) run.infer = () => inferOutcome(run, element as HTMLScriptElement);
      else run.settle('load');
    },

    show(identity, tag, place) {
      let run = state.runs.get(identity + sourceOf(tag));
      const isRetry = run?.outcome?.type === 'error' && untold(identity, tag, run).length > 0;
      if (!run || isRetry) run = start(identity, tag, place, run);
      else if (run.element) place(run.element);

      const started = run;
      const isAwaited = untold(identity, tag, run).some(([, own]) => own.onLoad || own.onError);
      whenSettled(run, () => tell(identity, tag, started), isAwaited);
    },
  };
}
