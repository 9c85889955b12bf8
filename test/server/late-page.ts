import { JSDOM } from 'jsdom';

/** The window of a streamed page whose inline scripts have run. No external script ever loads. */
export const openLatePage = (html) =>
  new JSDOM(html, {
    url: 'https://shop.example/',
    runScripts: 'dangerously',
    pretendToBeVisual: true,
  }).window;
