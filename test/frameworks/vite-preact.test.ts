import { withExample } from './example';
import { testPrerendered } from './prerendered';
import { testAudit } from './shop';

const example = withExample('vite-preact', { hostFlag: '--host' });

// React is not installed here, so the build fails if `kruin/vite` loads it.
// `__k` is where Preact keeps the tree of a root.
testPrerendered(example, () => '__k' in document.getElementById('root'));

testAudit(example, 'dist');
