import { createDispatcher } from 'kruin';
import { h, hydrate } from 'ui';
import { App, createGate, Document } from './app.jsx';

window.start = ({ isLazy = false, nonce } = {}) => {
  window.gate = createGate(!isLazy);
  const props = { gate: window.gate, dispatcher: createDispatcher({ nonce }) };
  const root = document.querySelector('#root');
  hydrate(root ? <App {...props} /> : <Document nonce={nonce} {...props} />, root ?? document);
};
