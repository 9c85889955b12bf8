import { act } from '@testing-library/react';
import { h } from '#ui';
import { toRouteMeta } from 'kruin/seo';
import { createRoutesStub, Meta, useNavigate } from 'react-router';
import { captureConsole, mount, values } from '../support/head';

// The router makes a Request for each navigation, and jsdom has none.
globalThis.Request ??= function (url, init) {
  return { url: `${url}`, method: 'GET', ...init };
};

test('equal tags of a route all show, and all leave with it', async () => {
  const messages = captureConsole();
  const images = ['/1.png', '/2.png', '/1.png'].map((url) => ({ url, width: 1200 }));
  const gallery = { openGraph: { images, tags: ['rain', 'rain'] }, icons: ['/i.png', '/i.png'] };
  let navigate;
  function Root() {
    navigate = useNavigate();
    return <Meta />;
  }
  const route = (path, config) => ({
    path,
    Component: () => null,
    meta: () => toRouteMeta(config),
  });
  const App = createRoutesStub([
    { path: '/', Component: Root, children: [route('gallery', gallery), route('plain', {})] },
  ]);
  await mount(<App initialEntries={['/plain']} />);

  for (let visit = 0; visit < 2; visit++) {
    await act(() => navigate('/gallery'));
    expect(values('meta[property="og:image:width"]')).toEqual(['1200', '1200', '1200']);
    expect(document.head.innerHTML).not.toContain('repeat');
    await act(() => navigate('/plain'));
    expect(values('meta, link')).toEqual([]);
  }
  expect(messages()).toEqual([]);
});
