// React renders the whole document, under a boundary that renders another when the page throws.
import { HoofdProvider, useHead } from 'kruin';
import { Component } from 'react';
import { h, useEffect, useState } from 'ui';

function Html({ children }) {
  useHead({ htmlAttributes: { dir: 'rtl' }, metas: { name: 'author', content: 'Layout' } });
  return (
    <html suppressHydrationWarning>
      <head />
      <body suppressHydrationWarning>{children}</body>
    </html>
  );
}

function Page({ title }) {
  useHead({ title });
  useEffect(() => void (window.shown = title), [title]);
  if (title === 'Broken') throw new Error('planned');
  return <p>{title}</p>;
}

class Boundary extends Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render() {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}

const documentFor = (title) => (
  <Html>
    <Page title={title} />
  </Html>
);

function Site({ firstTitle }) {
  const [title, setTitle] = useState(firstTitle);
  useEffect(() => void (window.go = setTitle), []);
  useHead({
    titleTemplate: '%s | Shop',
    lang: 'nl',
    bodyAttributes: { class: 'shop', style: 'margin: 3px' },
    metas: { name: 'description', content: 'Shop' },
    links: { rel: 'stylesheet', href: '/site.css' },
    scripts: [{ text: '(window.log ??= []).push("inline")' }, { src: '/site.js' }],
  });
  return (
    <Boundary key={title} fallback={documentFor('Sorry')}>
      {documentFor(title)}
    </Boundary>
  );
}

export const ResettingApp = ({ dispatcher, title }) => (
  <HoofdProvider value={dispatcher}>
    <Site firstTitle={title} />
  </HoofdProvider>
);
