// What apps came to rely on in the original Helmets, on every React.
import { Fragment, h, reactMajor, render, renderToString, useLayoutEffect } from '#ui';
import { createDispatcher, HoofdProvider } from 'kruin';
import DefaultHelmet, { Helmet, HelmetData, HelmetProvider } from 'kruin/helmet';
import { createRef } from 'react';
import {
  all,
  captureConsole,
  describeModes,
  html,
  hydrate,
  loadPage,
  mount,
  recordMutations,
  serve,
  Tags,
  uniqueSrc,
  values,
} from '../support/head';

/** Helmet's markers are read once for each document, so each of these tests has its own. */
function openDocument(markup) {
  const document = new DOMParser().parseFromString(markup, 'text/html');
  const dispatcher = createDispatcher({ document });
  const within = (tree) => <HoofdProvider value={dispatcher}>{tree}</HoofdProvider>;
  const head = () =>
    [...document.head.children].map(
      (tag) => tag.getAttribute('content') ?? tag.getAttribute('href') ?? tag.textContent,
    );
  return { document, within, head };
}

describeModes('Helmet', () => {
  describe.each(['data-rh', 'data-react-helmet'])('tags with %s', (marker) => {
    const PAGE = `<title ${marker}="true">Sale</title><meta name="author" content="own">
      <meta ${marker}="true" name="robots" content="noindex">
      <meta ${marker}="true" name="description" content="Sale">
      <link ${marker}="true" rel="stylesheet" href="/sale.css">`;

    test('leave with the first Helmet, or with the one that takes them over', async () => {
      const { document, within, head } = openDocument(PAGE);
      const stylesheet = document.querySelector('link');
      const view = await mount(
        within(
          <Helmet
            meta={[{ name: 'description', content: 'Boots' }]}
            link={[{ rel: 'stylesheet', href: '/sale.css' }]}
          />,
        ),
      );
      expect(head()).toEqual(['Sale', 'own', 'Boots', '/sale.css']);
      expect(document.querySelector('link')).toBe(stylesheet);
      await view.unmount();
      expect(head()).toEqual(['Sale', 'own']);
    });

    test('do not return from under a hook that came before any Helmet', async () => {
      const { within, head } = openDocument(PAGE);
      const view = await mount(within(<Tags metas={{ name: 'robots', content: 'all' }} />));
      expect(head()).toEqual(['Sale', 'own', 'all', 'Sale', '/sale.css']);
      await view.rerender(within(<Helmet />));
      expect(head()).toEqual(['Sale', 'own']);
    });

    test('stay if an original Helmet that is still in the app adds them later', async () => {
      const { document, within, head } = openDocument('');
      const view = await mount(within(<Helmet key="a" />));
      document.head.insertAdjacentHTML('beforeend', `<meta ${marker}="true" name="a" content="a">`);
      await view.rerender(within(<Helmet key="b" />));
      expect(head()).toEqual(['a']);
    });

    test('the attributes that a saved root lists leave too', async () => {
      const { document, within } = openDocument(
        `<body id="own" class="sale" dir="rtl" ${marker}="class,dir">`,
      );
      await mount(within(<Helmet bodyAttributes={{ class: 'boots' }} />));
      expect(document.body.getAttributeNames().sort()).toEqual(['class', 'data-hoofd', 'id']);
      expect(document.body.className).toBe('boots');
    });

    test("leave also where a Helmet's tag would add to them", async () => {
      const name = 'google-site-verification';
      const { within, head } = openDocument(`<meta ${marker}="true" name="${name}" content="old">`);
      await mount(within(<Helmet meta={[{ name, content: 'new' }]} />));
      expect(head()).toEqual(['new']);
    });

    test.each([{ name: 'description' }, { property: 'og:description' }])(
      'a meta with two names leaves whole when a Helmet gives %j',
      async (subject) => {
        const { within, head } = openDocument(
          `<meta ${marker}="true" name="description" property="og:description" content="old">`,
        );
        const view = await mount(within(<Helmet meta={[{ ...subject, content: 'new' }]} />));
        expect(head()).toEqual(['new']);
        await view.unmount();
        expect(head()).toEqual([]);
      },
    );

    test("a root's attribute stays if a hook has set it since", async () => {
      const { document, within } = openDocument(`<html lang="nl" ${marker}="lang">`);
      const tree = (helmet) => within(<Tags lang="de">{helmet}</Tags>);
      const view = await mount(tree(null));
      await view.rerender(tree(<Helmet />));
      expect(document.documentElement.lang).toBe('de');
    });

    test("a Helmet's own tag does not get it", async () => {
      await mount(<Helmet meta={[{ name: 'a', content: 'a', [marker]: 'true' }]} />);
      expect(html()).toBe('<meta name="a" content="a">');
    });
  });

  describe('classes and styles of a root', () => {
    const classes = () => [...document.body.classList].sort().join(' ');

    test("the innermost Helmet's replace those of other Helmets, and no others", async () => {
      loadPage('<body class="own">');
      const tree = (page) => (
        <Tags bodyAttributes={{ class: 'hook' }}>
          <Helmet bodyAttributes={{ className: 'light wide', style: { top: 1 } }} />
          {page && <Helmet bodyAttributes={page} />}
        </Tags>
      );
      const read = () => [classes(), document.body.style.cssText];
      const view = await mount(tree({ class: 'dark wide', style: 'left:0px' }));
      expect(read()).toEqual(['dark hook own wide', 'left: 0px;']);
      await view.rerender(tree({ class: '' }));
      expect(read()).toEqual(['hook own', 'top: 1px;']);
      await view.rerender(tree(null));
      expect(read()).toEqual(['hook light own wide', 'top: 1px;']);
      await view.unmount();
      expect(read()).toEqual(['own', '']);
    });

    test('follow their Helmet to another dispatcher', async () => {
      const dispatchers = [createDispatcher(), createDispatcher()];
      const tree = (dispatcher) => (
        <HoofdProvider value={dispatcher}>
          <Helmet bodyAttributes={{ class: 'a' }} />
        </HoofdProvider>
      );
      const view = await mount(tree(dispatchers[0]));
      await view.rerender(tree(dispatchers[1]));
      expect(dispatchers.map(({ peek }) => peek().bodyAttributes)).toEqual([{}, { class: 'a' }]);
    });

    test('are in peek() before they are written', async () => {
      const seen = [];
      function Page() {
        useLayoutEffect(() => void seen.push(Helmet.peek().bodyAttributes));
        return <Helmet bodyAttributes={{ class: 'a' }} />;
      }
      await mount(<Page />);
      expect(seen[0]).toEqual({ class: 'a' });
    });

    if (reactMajor >= 18) {
      test("are marked as a hook's are, where the page has the same", async () => {
        const marks = [];
        for (const Component of [Tags, Helmet]) {
          const { document, within } = openDocument('<body class="a">');
          await mount(within(<Component bodyAttributes={{ class: 'a' }} />));
          marks.push(document.body.getAttribute('data-hoofd'));
        }
        expect(marks).toEqual([expect.stringContaining('BODY'), marks[0]]);
      });
    }

    test("the server's stay as they are until a lazy page's Helmet arrives", async () => {
      // The tests share <body>, and kruin reads each mark on it once.
      const dark = uniqueSrc();
      const tree = (hasPage) => (
        <>
          <Helmet title="Shop" bodyAttributes={{ class: 'light' }} />
          {hasPage && <Helmet bodyAttributes={{ class: dark }} />}
        </>
      );
      serve(tree(true));
      const mutations = recordMutations();
      const view = await hydrate(tree(false));
      await view.rerender(tree(true));
      expect([classes(), mutations()]).toEqual([dark, []]);
      await view.rerender(tree(false));
      expect(classes()).toBe('light');
    });

    test("the server's go if it had not seen the innermost Helmet", async () => {
      const layout = <Helmet title="Shop" bodyAttributes={{ class: `${uniqueSrc()} wide` }} />;
      serve(layout);
      await hydrate(
        <>
          {layout}
          <Helmet bodyAttributes={{ class: 'dark wide' }} />
        </>,
      );
      expect(classes()).toBe('dark wide');
    });
  });

  describe('defer={false}', () => {
    /** Its layout effect runs in the commit, after those of its children. */
    function InCommit({ seen, children }) {
      useLayoutEffect(() => void seen.push(values('meta').join()));
      return children;
    }
    const meta = (content) => [{ name: 'a', content }];

    test('writes in the commit, and only for as long as it is asked for', async () => {
      const seen = [];
      const tree = (content, defer) => (
        <InCommit seen={seen}>
          <Helmet defer={defer} meta={meta(content)} />
        </InCommit>
      );
      const view = await mount(tree('a', false));
      await view.rerender(tree('b', false));
      expect([...new Set(seen)]).toEqual(['a', 'b']);
      await view.rerender(tree('c', true));
      await view.rerender(tree('d', true));
      expect(seen.pop()).toBe('c');
    });

    test('waits for the rest of the commit, so that what two pages share stays', async () => {
      const seen = [];
      const link = [{ rel: 'stylesheet', href: '/shared.css' }];
      const tree = (page) => (
        <InCommit seen={seen}>
          <Helmet defer={false} title={page} />
          <Helmet key={page} defer={false} link={link} />
          <Tags metas={meta(page)} />
        </InCommit>
      );
      const view = await mount(tree('a'));
      const [stylesheet] = all('link');
      await view.rerender(tree('b'));
      expect(seen.pop()).toBe('b');
      expect(all('link')[0]).toBe(stylesheet);
    });

    if (reactMajor < 18) {
      test('a hook that never arrives does not pass the request on to a later commit', async () => {
        const seen = [];
        captureConsole();
        // A render that is never committed: these versions hear of a hook as it renders.
        renderToString(<Tags title="Never" />);
        render(<Helmet defer={false} />);
        await Promise.resolve();
        await mount(
          <InCommit seen={seen}>
            <Helmet meta={meta('a')} />
          </InCommit>,
        );
        expect(seen[0]).toBe('');
      });

      test('removes in the commit too', async () => {
        const seen = [];
        const view = await mount(
          <InCommit seen={seen}>
            <Helmet defer={false} meta={meta('a')} />
          </InCommit>,
        );
        await view.rerender(<InCommit seen={seen}>{null}</InCommit>);
        expect(seen).toEqual(['a', '']);
      });
    }
  });

  describe('a script that returns', () => {
    const nextTask = () => new Promise((resolve) => setTimeout(resolve));

    async function visit(tree) {
      const view = await mount(tree);
      const [script] = all('script');
      return { script, leave: () => view.unmount() };
    }

    test("tells the listeners of this visit that it has loaded, and no earlier one's", async () => {
      const [heard, src] = [[], uniqueSrc()];
      const page = (name) => {
        const listen = (_, { scriptTags = [] }) =>
          scriptTags.forEach((script) => script.addEventListener('load', () => heard.push(name)));
        return <Helmet script={[{ src }]} onChangeClientState={listen} />;
      };
      const first = await visit(page('first'));
      first.script.dispatchEvent(new Event('load'));
      await first.leave();
      const second = await mount(page('second'));
      await nextTask();
      await second.rerender(<Helmet title="Changed" script={[{ src }]} />);
      await nextTask();
      expect(heard).toEqual(['first', 'second']);
    });

    test('tells nobody if its page has left again, or if it failed and is tried anew', async () => {
      const heard = jest.fn();
      for (const type of ['load', 'error']) {
        const page = <Helmet script={[{ src: uniqueSrc() }]} />;
        const first = await visit(page);
        first.script.dispatchEvent(new Event(type));
        await first.leave();
        const second = await visit(page);
        second.script.addEventListener(type, heard);
        if (type === 'load') await second.leave();
        await nextTask();
      }
      expect(heard).not.toHaveBeenCalled();
    });

    test("tells of the server's script, whose event was over before kruin ran", async () => {
      const page = <Helmet script={[{ src: uniqueSrc() }]} />;
      serve(page);
      await (await hydrate(page)).unmount();
      const { script } = await visit(page);
      const heard = jest.fn();
      script.addEventListener('load', heard);
      // jsdom keeps no record of requests, so kruin asks again with a preload.
      document.querySelector('html>link[rel=preload]').dispatchEvent(new Event('load'));
      await nextTask();
      expect(heard).toHaveBeenCalledTimes(1);
    });

    test('passes on an outcome that was still to come, and is the same element to a hook', async () => {
      const script = [{ src: uniqueSrc() }];
      const first = await visit(<Helmet script={script} />);
      await first.leave();
      const second = await visit(<Helmet script={script} />);
      const heard = jest.fn();
      second.script.addEventListener('load', heard);
      await nextTask();
      expect(heard).not.toHaveBeenCalled();
      first.script.dispatchEvent(new Event('load'));
      await nextTask();
      expect(heard).toHaveBeenCalledTimes(1);
      await second.leave();
      const third = await visit(
        <>
          <Helmet />
          <Tags scripts={script} />
        </>,
      );
      expect(third.script).toBe(second.script);
    });
  });

  test('a Helmet that begins to listen is called, and a callback that throws stops nothing', async () => {
    const messages = captureConsole();
    const listener = jest.fn(() => {
      throw new Error('mine');
    });
    const view = await mount(<Helmet title="A" />);
    await view.rerender(<Helmet title="A" onChangeClientState={listener} />);
    expect(listener.mock.calls).toEqual([[expect.objectContaining({ title: 'A' }), {}, {}]]);
    expect(messages()).toEqual([expect.stringContaining('onChangeClientState failed')]);
  });

  test('onChangeClientState names a base as the originals do, and hears only of its dispatcher', async () => {
    const listener = jest.fn();
    const [mine, other] = [createDispatcher(), createDispatcher()];
    const tree = (key) => (
      <>
        <HoofdProvider value={mine}>
          <Helmet base={{ target: '_top' }} onChangeClientState={listener} />
        </HoofdProvider>
        <HoofdProvider value={other}>
          <Helmet key={key} />
        </HoofdProvider>
      </>
    );
    const view = await mount(tree('a'));
    await view.rerender(tree('b'));
    expect(listener.mock.calls.map(([, added]) => added)).toEqual([{ baseTag: all('base') }]);
  });

  test('a key in a list of props means nothing', async () => {
    await mount(
      ['a', 'b'].map((name) => <Helmet key={name} meta={[{ key: 'k', name, content: name }]} />),
    );
    expect(values('meta')).toEqual(['a', 'b']);
  });

  test("an empty defaultTitle hides the outer one, and leaves the page's own title", async () => {
    loadPage('<title>Own</title>');
    const tree = (title) => (
      <Fragment>
        <Helmet defaultTitle="Shop" />
        <Helmet defaultTitle="" title={title} />
      </Fragment>
    );
    const view = await mount(tree(undefined));
    expect(document.title).toBe('Own');
    await view.rerender(tree('Boots'));
    expect(document.title).toBe('Boots');
    await view.rerender(tree(''));
    expect(document.title).toBe('Own');
  });

  test('a template may be a function', async () => {
    const tree = (suffix) => <Helmet title="A" titleTemplate={(title) => title + suffix} />;
    const view = await mount(tree('!'));
    await view.rerender(tree('?'));
    expect(document.title).toBe('A?');
  });
});

test('defaultProps reach every Helmet, without a warning', () => {
  const messages = captureConsole();
  expect(Helmet.defaultProps).toMatchObject({ defer: true, encodeSpecialCharacters: true });
  jest.replaceProperty(Helmet, 'defaultProps', { ...Helmet.defaultProps, titleTemplate: '%s!' });
  serve(<Helmet title="A" />);
  expect([document.title, messages()]).toEqual(['A!', []]);
});

test('defaultProps are those of a second copy of kruin too', () => {
  const react = require('react');
  jest.isolateModules(() => {
    jest.doMock('react', () => react);
    const copy = require('kruin/helmet');
    expect(copy.Helmet).not.toBe(Helmet);
    expect(copy.Helmet.defaultProps).toBe(Helmet.defaultProps);
  });
  jest.dontMock('react');
});

test('Helmet takes a ref and can be extended', async () => {
  class Mine extends Helmet {}
  const ref = createRef();
  await mount(<Mine ref={ref} title="A" />);
  expect([ref.current.props.title, document.title]).toEqual(['A', 'A']);
});

test('the default import can be taken apart', () => {
  expect(DefaultHelmet).toBe(Helmet);
  expect({ ...DefaultHelmet }).toMatchObject({
    Helmet,
    HelmetData,
    HelmetProvider,
    default: Helmet,
  });
});

describe('collecting', () => {
  const provided = (context, tree) => (
    <HelmetProvider context={context} canUseDOM={false}>
      {tree}
    </HelmetProvider>
  );

  test('a class that no other Helmet contests adds nothing to the marks', () => {
    const context = {};
    renderToString(provided(context, <Helmet title="A" bodyAttributes={{ class: 'a' }} />));
    expect(`${context.helmet.title}`).toBe('<title data-hoofd="1">A</title>');
  });

  test("the outer Helmet's style returns when a mounted one leaves", async () => {
    const context = {};
    const layout = <Helmet htmlAttributes={{ style: 'top:0' }} />;
    const style = () => context.helmet.htmlAttributes.toComponent().style;
    const view = await mount(
      provided(
        context,
        <>
          {layout}
          <Helmet htmlAttributes={{ style: 'left:0' }} />
        </>,
      ),
    );
    expect(style()).toEqual({ left: '0' });
    await view.rerender(
      provided(
        context,
        <>
          {layout}
          {null}
        </>,
      ),
    );
    expect(style()).toEqual({ top: '0' });
  });

  test('a provider with a context fills it, also below a HoofdProvider', () => {
    const [context, dispatcher] = [{}, createDispatcher({ document: null })];
    renderToString(
      <HoofdProvider value={dispatcher}>{provided(context, <Helmet title="A" />)}</HoofdProvider>,
    );
    expect([`${context.helmet.title}`, dispatcher.toStatic().title]).toEqual([
      expect.stringContaining('>A<'),
      undefined,
    ]);
  });

  test("AMP's bolt is left out when it is false", () => {
    const context = {};
    renderToString(provided(context, <Helmet htmlAttributes={{ '⚡': false }} />));
    expect(`${context.helmet.htmlAttributes}`).toBe('');
  });
});

test("a dispatcher above gets the winner's class, and AMP's attribute by its plain name", () => {
  const dispatcher = createDispatcher({ document: null });
  renderToString(
    <HoofdProvider value={dispatcher}>
      <Helmet htmlAttributes={{ class: 'a', '⚡': true }} />
      <Helmet htmlAttributes={{ class: 'b' }} />
    </HoofdProvider>,
  );
  expect(dispatcher.toStatic().htmlAttributes).toEqual({ class: 'b', amp: '' });
});
