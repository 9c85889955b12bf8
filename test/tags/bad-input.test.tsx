import { h } from '#ui';
import {
  createDispatcher,
  HoofdProvider,
  useHead,
  useLang,
  useLink,
  useMeta,
  useScript,
  useTitle,
  useTitleTemplate,
} from 'kruin';
import { all, captureConsole, collect, describeModes, html, mount, Tags } from '../support/head';

const circular = {};
circular.self = circular;
const GOOD = '<title>Layout</title><meta name="good" content="yes">';
const Layout = ({ children }) => (
  <Tags title="Layout" metas={{ name: 'good', content: 'yes' }}>
    {children}
  </Tags>
);

describeModes('bad input', () => {
  test.each([
    [useTitle, circular, /useTitle: title must be a string or a number, but is an object/],
    [useTitle, ['a', 'b'], /useTitle: title .* an array/],
    [useTitle, NaN, /useTitle: title .* NaN/],
    [useTitle, true, /useTitle: title .* true/],
    [useTitle, Symbol('a'), /useTitle: title .* a symbol/],
    [useTitleTemplate, 3, /useTitleTemplate: titleTemplate must be a string or a function/],
    [useLang, () => 'en', /useLang: lang .* a function/],
    [useMeta, 'description', /useMeta: metas\[0\] must be an object, but is a string/],
    [
      useMeta,
      [null, { name: 'a', content: new Date(NaN) }],
      /useMeta: metas\[1\]\.content .* an invalid Date/,
    ],
    [useMeta, { name: 'a', content: 1n }, /useMeta: metas\[0\]\.content .* a bigint/],
    [useMeta, { content: 'a' }, /useMeta: metas\[0\] needs a name/],
    [useMeta, { description: 'a' }, /useMeta: metas\[0\] needs a name/],
    [useMeta, { name: 'a', value: 'b' }, /useMeta: metas\[0\] has a value but no content/],
    [useLink, { rel: 'me', href: {} }, /useLink: links\[0\]\.href/],
    [useScript, { async: true }, /useScript: scripts\[0\] needs a src, a text or an id/],
    [useScript, { type: 'application/ld+json', text: circular }, /useScript: scripts\[0\]\.text/],
    [useHead, 'Title', /useHead: the input must be an object/],
    [useHead, { meta: [] }, /useHead: "meta" is not a field of the head. Use "metas"/],
    [useHead, { priority: '1' }, /useHead: priority must be a finite number/],
    [useHead, { bodyAttributes: { style: {} } }, /useHead: bodyAttributes\.style/],
    [useHead, { bodyAttributes: ['a'] }, /useHead: bodyAttributes must be an object/],
    [
      useHead,
      { htmlAttributes: { 'a b': 'c' } },
      /useHead: htmlAttributes has "a b", which is no valid/,
    ],
  ])('is named and skipped (%#)', async (useHook, input, message) => {
    const messages = captureConsole();
    const Bad = () => (useHook(input), null);
    const app = () => (
      <Layout>
        <Bad />
      </Layout>
    );
    const view = await mount(app());
    const printed = messages().length;
    await view.rerender(app());
    expect(messages()).toHaveLength(printed);
    expect(messages()).toContainEqual(expect.stringMatching(message));
    expect(html()).toBe(GOOD);
    expect([document.documentElement.attributes.length, document.body.attributes.length]).toEqual([
      0, 0,
    ]);
    expect(JSON.stringify(collect(app()))).not.toMatch(/undefined|object|NaN/);
  });

  test('a template without %s is pointed out', async () => {
    const messages = captureConsole();
    await mount(<Tags title="Boots" titleTemplate="{title} | Shop" />);
    expect(messages()[0]).toMatch(/useHead: titleTemplate has no %s/);
  });

  test('an invalid attribute name costs that attribute alone', async () => {
    captureConsole();
    await mount(<Tags metas={{ name: 'a', content: 'b', '"><x': 'c' }} />);
    expect(html()).toBe('<meta name="a" content="b">');
  });

  test.each([undefined, {}, createDispatcher])(
    'a provider value of %p is ignored',
    async (value) => {
      const messages = captureConsole();
      await mount(
        <HoofdProvider value={value}>
          <Layout />
        </HoofdProvider>,
      );
      expect(messages()[0]).toMatch(/HoofdProvider: value must come from createDispatcher\(\)/);
      expect(html()).toBe(GOOD);
    },
  );

  test.each([() => undefined, () => [].missing.field])(
    'a broken template gives the plain title',
    async (template) => {
      captureConsole();
      await mount(<Tags title="Boots" titleTemplate={template} />);
      expect(document.title).toBe('Boots');
    },
  );

  test('quotes, brackets and backslashes in a name or id are ordinary text', async () => {
    const text = `a"]'\\[b`;
    const input = (content) => ({
      metas: { name: text, content },
      styles: { id: text, text: content },
    });
    await mount(
      <Tags {...input('outer')}>
        <Tags {...input('inner')} />
      </Tags>,
    );
    expect(all('*').map((tag) => [tag.name ?? tag.id, tag.content ?? tag.textContent])).toEqual([
      [text, 'inner'],
      [text, 'inner'],
    ]);
  });
});
