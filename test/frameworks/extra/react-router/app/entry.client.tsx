import { useHead } from 'kruin';
import { startTransition, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { HydratedRouter } from 'react-router/dom';

// Unlike the hook in the layout, this one stays mounted when the root error boundary shows.
function App() {
  useHead({
    metas: [{ name: 'application-name', content: 'Above' }],
    htmlAttributes: { class: 'above' },
    scripts: [{ text: 'window.above = (window.above ?? 0) + 1' }],
  });
  return <HydratedRouter />;
}

startTransition(() => {
  hydrateRoot(
    document,
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
