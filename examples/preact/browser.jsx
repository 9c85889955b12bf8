import { hydrate, render } from 'preact';
import { App } from './app.jsx';

// A browser has one head, so the hooks can use the default dispatcher and need no provider.
const root = document.getElementById('app');
hydrate(<App path={location.pathname} />, root);

// The smallest of routers.
const show = () => render(<App path={location.pathname} />, root);
addEventListener('popstate', show);
root.addEventListener('click', (event) => {
  const link = event.target.closest('a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, '', link.href);
  show();
});
