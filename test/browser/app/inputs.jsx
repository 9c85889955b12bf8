// An app that is nothing but a `useHead` call for each input.
import { HoofdProvider, useHead } from 'kruin';
import { h, useEffect } from 'ui';

function Tags({ input }) {
  useHead(input);
  return null;
}

export function Inputs({ dispatcher, inputs, onReady }) {
  useEffect(() => onReady?.(), [onReady]);
  return (
    <HoofdProvider value={dispatcher}>
      {Object.entries(inputs).map(([key, input]) => (
        <Tags key={key} input={input} />
      ))}
    </HoofdProvider>
  );
}
