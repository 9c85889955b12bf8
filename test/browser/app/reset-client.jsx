import { createDispatcher } from 'kruin';
import { h, hydrate } from 'ui';
import { ResettingApp } from './reset.jsx';

window.start = (title) =>
  void hydrate(<ResettingApp dispatcher={createDispatcher()} title={title} />, document);
