import preact from '@preact/preset-vite';
import { prerenderHead } from 'kruin/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    preact({
      prerender: {
        enabled: true,
        renderTarget: '#root',
        additionalPrerenderRoutes: ['/404'],
        previewMiddlewareEnabled: true,
        previewMiddlewareFallback: '/404',
      },
    }),
    prerenderHead(),
  ],
});
