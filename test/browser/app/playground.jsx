// Lets a test mount hooks from outside: `show({ key: input, ... }, dispatcherOptions)`.
import { createDispatcher, HoofdProvider, useHead } from 'kruin';
import { h, render } from 'ui';

function Tags({ input }) {
  useHead(input);
  return null;
}

let dispatcher;

window.show = async (inputs, options) => {
  dispatcher ??= createDispatcher(options);
  render(
    <HoofdProvider value={dispatcher}>
      {Object.entries(inputs).map(([key, input]) => (
        <Tags key={key} input={input} />
      ))}
    </HoofdProvider>,
    document.querySelector('#root'),
  );
};

window.log = [];
window.told = (name) => ({
  onLoad: () => window.log.push(`${name} load`),
  onError: () => window.log.push(`${name} error`),
});
