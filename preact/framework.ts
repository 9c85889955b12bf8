// Preact's side of `#framework`. src/framework.ts says what each export is for.
import type { ComponentChildren, JSX } from 'preact';

export { createContext, createElement, Fragment, isValidElement } from 'preact';
export {
  useContext,
  useEffect,
  useLayoutEffect,
  useLayoutEffect as useUnmountEffect,
  useMemo,
  useState,
} from 'preact/hooks';

export type Children = ComponentChildren;
export type Rendered = JSX.Element;

export function useBeforeLayout(effect: () => void): void {
  effect();
}

// Preact runs cleanups during the diff, when the new tree may not even have rendered.
export const canWriteInCleanup = (_effectsAreDue: boolean): boolean => false;

export const reactMajor = (): number => 0;
