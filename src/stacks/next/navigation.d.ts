// All that kruin uses of Next, which is too large to install for one signature.
// With its extension, since Next has no `exports` and Node adds none.
declare module 'next/navigation.js' {
  import type { ReactNode } from 'react';

  export function useServerInsertedHTML(callback: () => ReactNode): void;
}
