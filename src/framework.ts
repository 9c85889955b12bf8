// The one place that imports React. The Preact build swaps in preact/framework.ts.
// A default import, because Node finds no named exports in React 16.8, and bundlers
// refuse a named import that an older React lacks.
import React from 'react';
import type { ReactElement, ReactNode } from 'react';

export const { createContext, useContext, useEffect, useLayoutEffect, useMemo, useState } = React;

// Only components need these. A bundler drops an unused pure call, but never a property read.
const fromReact = <Name extends keyof typeof React>(name: Name): (typeof React)[Name] =>
  React[name];
export const createElement = /* @__PURE__ */ fromReact('createElement');
export const Fragment = /* @__PURE__ */ fromReact('Fragment');
export const isValidElement = /* @__PURE__ */ fromReact('isValidElement');

export type Children = ReactNode;
export type Rendered = ReactElement;

const useInsertionEffect = React.useInsertionEffect as typeof useEffect | undefined;

/**
 * An effect whose cleanup runs before the layout effects of its commit, and only on a real
 * unmount: not for StrictMode, and not for content that suspends again.
 */
export const useUnmountEffect = useInsertionEffect ?? useLayoutEffect;

/**
 * Runs on every render, before any layout effect of the commit. A framework without
 * insertion effects renders and commits in one go, so the render itself will do.
 */
export const useBeforeLayout: (effect: () => void) => void =
  useInsertionEffect ?? ((effect) => effect());

/** Whether a passive cleanup sees the commit complete. React 16 runs it before the new tree mounts. */
export const canWriteInCleanup = (effectsAreDue: boolean): boolean =>
  !effectsAreDue || parseInt(React.version) > 16;

/** React's major version, or 0 under Preact. */
export const reactMajor = (): number => parseInt(React.version);
