import { createDispatcher } from 'kruin';
import { createHeadStream } from 'kruin/node';
import { injectHead, renderHead } from 'kruin/server';
import { h, renderToString, stream } from 'ui';
import { App, createGate, Document } from './app.jsx';
import { Inputs } from './inputs.jsx';

export { createGate };

export function renderPage(nonce) {
  const dispatcher = createDispatcher({ nonce });
  const app = renderToString(<App dispatcher={dispatcher} gate={createGate(true)} />);
  const { head, htmlAttributes, bodyAttributes } = renderHead(dispatcher.toStatic());
  return `<!doctype html><html ${htmlAttributes}><head><script nonce="${nonce}" src="/log.js"></script>${head}</head><body ${bodyAttributes}><div id="root">${app}</div></body></html>`;
}

/** The page that the playground hydrates with the same inputs. */
export function renderInputs(inputs, template, options) {
  const dispatcher = createDispatcher(options);
  const app = renderToString(<Inputs dispatcher={dispatcher} inputs={inputs} />);
  return injectHead(template.replace('id="root">', `$&${app}`), dispatcher.toStatic());
}

/** A stream without an app. `send` adds a late piece whose hooks say this. */
export function streamPieces(response, nonce) {
  const dispatcher = createDispatcher({ nonce });
  const template = `<!doctype html><script nonce="${nonce}" src="/log.js"></script><div id="root"></div>`;
  const page = createHeadStream(dispatcher, { template });
  page.pipe(response);
  page.write('<i>Loading</i>');
  return {
    send(input) {
      dispatcher.add(input);
      page.write(`<script nonce="${nonce}"></script>`);
    },
    end: () => page.end(),
  };
}

export function streamPage(response, { gate, nonce, isDocument }) {
  const dispatcher = createDispatcher({ nonce });
  const template = `<!doctype html><script nonce="${nonce}" src="/log.js"></script><meta name="robots" content="all"><div id="root"></div>`;
  const page = createHeadStream(dispatcher, isDocument ? {} : { template });
  page.pipe(response);
  const Root = isDocument ? Document : App;
  stream(<Root dispatcher={dispatcher} gate={gate} nonce={nonce} />, page, nonce);
}
