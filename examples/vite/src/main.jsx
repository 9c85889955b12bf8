import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app';

const root = document.getElementById('root');
const app = (
  <StrictMode>
    <App />
  </StrictMode>
);

// The development server sends the empty index.html; the build sends prerendered pages.
if (root.hasChildNodes()) hydrateRoot(root, app);
else createRoot(root).render(app);
