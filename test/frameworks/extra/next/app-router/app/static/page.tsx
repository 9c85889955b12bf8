export { Hooks as default } from '../hooks';

export const metadata = { title: 'static', description: 'static' };
