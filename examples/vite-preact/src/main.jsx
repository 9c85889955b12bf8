import { hydrate, prerender as render } from 'preact-iso';
import { App } from './app';

if (typeof window !== 'undefined') hydrate(<App />, document.getElementById('root'));

// The build calls this for `/`, and then for each link on a page.
export async function prerender() {
  // Imported here, so that browsers do not download it.
  const { withHead } = await import('kruin/vite');
  return withHead(await render(<App />));
}
