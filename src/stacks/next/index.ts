export { HeadProvider } from './provider';
export type { HeadProviderProps } from './provider';
