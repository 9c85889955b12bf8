// `#ui` under React: the framework, behind the names that preact.ts has too.
import React from 'react';

export { act, cleanup, render } from '@testing-library/react';
export { renderToString } from 'react-dom/server';
export const { createElement: h, Component, Fragment, StrictMode, Suspense, lazy } = React;
export const { Activity, startTransition, useEffect, useLayoutEffect, useState } = React;

/** React's major version, or 0 under Preact. */
export const reactMajor = parseInt(React.version);
