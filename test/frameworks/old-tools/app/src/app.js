// Without JSX, so that webpack can also build it with no loader.
import { useTitleTemplate } from 'kruin';
import { createElement as h, useState } from 'react';
import { Helmet } from 'react-helmet';
import HelmetByPath from 'react-helmet/es/Helmet';
import { Helmet as AsyncHelmet } from 'react-helmet-async';
import { Widget } from 'widget';

const pages = {
  home: h(Helmet, { title: 'Home', meta: [{ name: 'description', content: 'Hats' }] }),
  widget: h(Widget),
  path: h(HelmetByPath, { title: 'By path' }),
  async: h(AsyncHelmet, { title: 'Async' }),
};

export function App() {
  useTitleTemplate('%s | Shop');
  const [page, setPage] = useState('home');
  const toButton = (id) => h('button', { id, key: id, onClick: () => setPage(id) }, id);
  return h('div', null, Object.keys(pages).map(toButton), h('main', { key: page }, pages[page]));
}
