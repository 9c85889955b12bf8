import { HoofdProvider, useDispatcher } from 'kruin';

/** Each island is a React root of its own. This gives it the dispatcher of the page being rendered. */
export const island = (Component) =>
  function Island(props) {
    const inBrowser = useDispatcher();
    return (
      <HoofdProvider value={globalThis.pageDispatcher?.getStore() ?? inBrowser}>
        <Component {...props} />
      </HoofdProvider>
    );
  };
