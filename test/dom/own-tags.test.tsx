import { h, reactMajor } from '#ui';
import {
  all,
  describeModes,
  html,
  hydrate,
  mount,
  recordMutations,
  Tags,
  values,
} from '../support/head';

const description = (content) => ({ name: 'description', content });

describeModes('the page’s own tags', () => {
  test('are reused, and get their old values back each time', async () => {
    const own =
      '<title>Own</title><meta name="Description" content="Own">' +
      '<link rel="shortcut icon" href="/own.ico"><base href="/own/"><style id="theme">a{}</style>';
    document.head.innerHTML = own;
    const elements = all('*');
    for (const value of ['first', 'second']) {
      const view = await mount(
        <Tags
          title={value}
          metas={description(value)}
          links={{ rel: 'icon', href: value }}
          base={{ href: value }}
          styles={{ id: 'theme', text: value }}
        />,
      );
      expect(html().split(value)).toHaveLength(6);
      expect(all('*').map((element) => elements.indexOf(element))).toEqual([0, 1, 2, 3, 4]);
      await view.unmount();
      expect(html()).toBe(own);
    }
  });

  test('return as they were when the hook came, not as they were served', async () => {
    const view = await mount(<Tags title="Hook" />);
    await view.unmount();
    document.title = 'Other code';
    await (await mount(<Tags title="Hook" />)).unmount();
    expect(document.title).toBe('Other code');
  });

  test('include those that other code adds later', async () => {
    const view = await mount(<Tags title="a" />);
    document.head.insertAdjacentHTML('beforeend', '<meta name="description" content="Own">');
    await view.rerender(<Tags title="a" metas={description('Hook')} />);
    expect(values('meta')).toEqual(['Hook']);
    await view.unmount();
    expect(values('meta')).toEqual(['Own']);
  });

  test('are a list like any other, and can be omitted', async () => {
    document.head.innerHTML =
      '<meta property="og:image" content="/own"><meta property="og:image:width" content="1">';
    const view = await mount(<Tags metas={{ property: 'og:image', content: '/hook' }} />);
    expect(values('meta')).toEqual(['/hook']);
    await view.rerender(<Tags metas={{ property: 'og:image', omit: true }} />);
    expect(values('meta')).toEqual([]);
    await view.rerender(<Tags metas={{ property: 'og:image:alt', content: 'Alt' }} />);
    expect(values('meta')).toEqual(['/own', '1', 'Alt']);
    await view.unmount();
    expect(values('meta')).toEqual(['/own', '1']);
  });

  test('leave with a hydrating hook if they already said what it says', async () => {
    document.head.innerHTML = '<title>Page</title><meta name="robots" content="noindex">';
    const mutations = recordMutations();
    const view = await hydrate(
      <Tags title="Page" metas={{ name: 'robots', content: 'noindex' }} />,
    );
    expect(mutations()).toEqual([]);
    await view.unmount();
    // Only React 18 and later tell that they hydrate, and a title never goes on a guess.
    expect(html()).toBe(reactMajor >= 18 ? '' : '<title>Page</title>');
  });

  test('stay if a later hook happens to say the same', async () => {
    document.title = 'Own';
    await (await mount(<Tags title="Page" />)).unmount();
    await (await mount(<Tags title="Own" />)).unmount();
    expect(document.title).toBe('Own');
  });

  test('a charset, a viewport and an unmarked link never leave on that ground', async () => {
    const own =
      '<meta charset="utf-8"><meta name="viewport" content="a"><link rel="stylesheet" href="/a">';
    document.head.innerHTML = `${own}<link rel="me" href="/me" data-hoofd="1">`;
    document.documentElement.lang = 'en';
    const view = await hydrate(
      <Tags
        lang="en"
        metas={[{ charset: 'utf-8' }, { name: 'viewport', content: 'a' }]}
        links={[
          { rel: 'stylesheet', href: '/a' },
          { rel: 'me', href: '/me' },
        ]}
      />,
    );
    await view.unmount();
    expect([html(), document.documentElement.lang]).toEqual([own, 'en']);
  });
});
