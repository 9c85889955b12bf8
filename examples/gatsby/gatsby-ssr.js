export { onRenderBody, wrapRootElement } from 'kruin/gatsby';
export { wrapPageElement } from './src/layout';
