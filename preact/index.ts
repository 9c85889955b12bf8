// The build points `#framework` at ./framework.ts; nothing else differs from the React entry.
export * from '../src/index';
