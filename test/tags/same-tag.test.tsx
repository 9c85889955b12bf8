// Tags that look the same and are not, and the reverse. Each case must give one head on every route
// that a tag can take to the page.
import { h } from '#ui';
import { hydrate, mount, prerender, recordMutations, Tags, values, visit } from '../support/head';
import { SAME_TAG_CASES, readCase } from './same-tag-cases';

const nest = (inputs) =>
  inputs.reduceRight((children, input) => <Tags {...input}>{children}</Tags>, null);

describe.each(SAME_TAG_CASES)('$name', ({ own = '', inputs, expected }) => {
  const template = `<head>${own}</head>`;

  test('in the browser', async () => {
    const page = visit(template);
    const before = readCase(page);
    const view = await mount(nest(inputs));
    expect(readCase(page)).toEqual(expected);
    await view.unmount();
    expect(readCase(page)).toEqual(before);
  });

  test('from a server', async () => {
    const before = readCase(visit(template));
    const page = visit(prerender(template, nest(inputs)));
    expect(readCase(page)).toEqual(expected);
    const mutations = recordMutations();
    const view = await hydrate(nest(inputs));
    expect(mutations()).toEqual([]);
    await view.unmount();
    expect(readCase(page)).toEqual(before);
  });
});

describe('metas that are read in pairs', () => {
  const paper = (names, authors, isKeyed) => (
    <Tags
      metas={authors.flatMap((author) =>
        [...author].map((content, at) => ({
          name: names[Math.min(at, 1)],
          content,
          key: isKeyed ? content : undefined,
        })),
      )}
    />
  );

  test.each([
    ['known names', ['citation_author', 'citation_author_institution'], false],
    ['a key on each', ['citation_author', 'citation_author_institution'], true],
    ['prices', ['product:price:amount', 'product:price:currency'], false],
  ])('keep their order through updates, with %s', async (_, names, isKeyed) => {
    visit('<head>');
    const view = await mount(null);
    for (const authors of [
      ['Aa', 'Bb'],
      ['Cc', 'Aa', 'Bb'],
      ['B', 'Aax'],
      ['Aa', 'B'],
      ['Bb', 'Aa'],
      ['Dd'],
      ['A', 'Bb'],
      ['Ee', 'Dd'],
    ]) {
      await view.rerender(paper(names, authors, isKeyed));
      expect(values('meta').join('')).toBe(authors.join(''));
    }
  });

  test('keep their order under any names, if they alternate', async () => {
    visit('<head>');
    const view = await mount(null);
    for (const authors of [
      ['Aa', 'Bb'],
      ['Cc', 'Aa', 'Bb'],
      ['Bb', 'Aa'],
    ]) {
      await view.rerender(paper(['who', 'where'], authors));
      expect(values('meta').join('')).toBe(authors.join(''));
    }
  });
});
