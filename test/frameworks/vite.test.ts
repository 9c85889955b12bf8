import { withExample } from './example';
import { testShop } from './shop';

// The home page has no hooks, so the shop's checks see index.html overridden and restored.
testShop(withExample('vite', { hostFlag: '--host' }));
