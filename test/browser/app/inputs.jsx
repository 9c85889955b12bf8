// An app that is nothing but a `useHead` call for each input, or a `useScriptStatus` for `{ statusOf }`.
import { HoofdProvider, useHead, useScriptStatus } from 'kruin';
import { h, useEffect } from 'ui';

function Tags({ input }) {
  useHead(input);
  return null;
}

const Status = ({ script }) => <output>{useScriptStatus(script)}</output>;

export function Inputs({ dispatcher, inputs, onReady }) {
  useEffect(() => onReady?.(), [onReady]);
  return (
    <HoofdProvider value={dispatcher}>
      {Object.entries(inputs).map(([key, input]) =>
        input.statusOf ? (
          <Status key={key} script={input.statusOf} />
        ) : (
          <Tags key={key} input={input} />
        ),
      )}
    </HoofdProvider>
  );
}
