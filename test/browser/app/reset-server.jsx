import { createDispatcher } from 'kruin';
import { injectHead } from 'kruin/server';
import { h, renderToString } from 'ui';
import { ResettingApp } from './reset.jsx';

export function renderDocument(title) {
  const dispatcher = createDispatcher();
  const html = renderToString(<ResettingApp dispatcher={dispatcher} title={title} />);
  return injectHead(`<!doctype html>${html}`, dispatcher.toStatic());
}
