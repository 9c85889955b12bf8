import { withExample } from './example';
import { testPrerendered } from './prerendered';

// React is not installed here, so the build fails if `kruin/vite` loads it.
// `__k` is where Preact keeps the tree of a root.
testPrerendered(
  withExample('vite-preact', { hostFlag: '--host' }),
  () => '__k' in document.getElementById('root'),
);
