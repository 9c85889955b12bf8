// Lets a test mount hooks from outside: `show({ key: input, ... }, dispatcherOptions)`, or `hydrate`.
import { createDispatcher } from 'kruin';
import { h, hydrate, render } from 'ui';
import { Inputs } from './inputs.jsx';

let dispatcher;

function mount(how, inputs, options, onReady) {
  dispatcher ??= createDispatcher(options);
  const app = <Inputs dispatcher={dispatcher} inputs={inputs} onReady={onReady} />;
  how(app, document.querySelector('#root'));
}

window.show = async (inputs, options) => mount(render, inputs, options);
window.hydrate = (inputs, options) =>
  new Promise((resolve) => mount(hydrate, inputs, options, resolve));

window.log = [];
window.told = (name) => ({
  onLoad: () => window.log.push(`${name} load`),
  onError: () => window.log.push(`${name} error`),
});
