import { dispatcherOf, toStatic } from '../../dispatcher/dispatcher';
import { getDefaultStore } from '../../dispatcher/store';
import { renderHead } from '../../server/html/render-head';

/** The default dispatcher's tags as escaped HTML. It resets nothing. */
export const generateStaticHtml = (): string =>
  renderHead(dispatcherOf(getDefaultStore()).peek()).head;

/** On a server, empties the default dispatcher for the next request. */
export function resetMetaTags(): void {
  toStatic();
}
