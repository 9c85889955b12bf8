// `#ui` under Preact: the framework, behind the names that react.ts has too.
export { act, cleanup, render } from '@testing-library/preact';
export { Component, Fragment, h } from 'preact';
export { useEffect, useLayoutEffect, useState } from 'preact/hooks';
export { renderToString } from 'preact-render-to-string';

// Tests of what only React has are not defined under Preact.
export const [Activity, StrictMode, Suspense, lazy, startTransition] = [];
export const reactMajor = 0;
