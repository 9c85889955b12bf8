import { connect } from './collect';
import type { FilledContext, HelmetContext, HelmetServerState } from './types';

/**
 * A server's head. react-helmet reads the parts from it and react-helmet-async from its
 * `context.helmet`, so it has both.
 */
export interface HelmetData extends HelmetServerState {
  context: FilledContext;
}

/** `context` is not enumerable, for templates that loop over the parts. */
export const toHelmetData = (context: FilledContext, target = {}): HelmetData =>
  Object.defineProperty(Object.assign(target, context.helmet), 'context', {
    value: context,
  }) as HelmetData;

/** Collects the head of the Helmets that have it as `helmetData`. Make one for each request. */
export const HelmetData = class {
  constructor(context: HelmetContext = {}) {
    connect(context);
    toHelmetData(context as FilledContext, this);
  }
} as new (context?: HelmetContext, canUseDOM?: boolean) => HelmetData;
