// The last step of the build: one HTML file for each page.
import { readFileSync, writeFileSync } from 'node:fs';
import { createDispatcher, HoofdProvider } from 'kruin';
import { createTemplate } from 'kruin/server';
import { renderToString } from 'react-dom/server';
import { Router } from 'wouter';
import { App, pages } from './app';

const template = createTemplate(readFileSync('dist/site/index.html', 'utf8'));

for (const path of Object.keys(pages)) {
  const dispatcher = createDispatcher();
  const app = renderToString(
    <HoofdProvider value={dispatcher}>
      <Router ssrPath={path}>
        <App />
      </Router>
    </HoofdProvider>,
  );
  const file = `dist/site${path === '/' ? '/index' : path}.html`;
  writeFileSync(file, template.render(dispatcher.toStatic(), app));
}
