// A template's own tags, the hook calls over it from weakest to strongest, and what a reader must find.

/** What a reader finds under each name, in order. Paired metas go by one name, since order is their point. */
export function readCase(document) {
  const found = {};
  for (const element of document.querySelectorAll('meta,link')) {
    const [value, ...names] = ['content', 'name', 'property', 'http-equiv', 'rel'].map((name) =>
      element.getAttribute(name),
    );
    for (const name of names.filter(Boolean)) {
      const key = /^(citation|og:image)/.exec(name)?.[0] ?? name.toLowerCase();
      (found[key] ??= []).push(value ?? element.getAttribute('crossorigin') ?? 'plain');
    }
  }
  return found;
}

const CSP = 'content-security-policy';
const policy = (content) => ({ httpEquiv: 'Content-Security-Policy', content });
const ownPolicy = (content) => `<meta http-equiv="${CSP}" content="${content}">`;
const named = (name, content) => ({ name, content });
const ownNamed = (name, content) => `<meta name="${name}" content="${content}">`;
const og = (name, content) => ({ property: `og:${name}`, content });
const preconnect = (crossorigin) => ({
  rel: 'preconnect',
  href: 'https://cdn.example',
  crossorigin,
});
const author = (who, where) => [
  named('citation_author', who),
  named('citation_author_institution', where),
];
const TWO_NAMES = '<meta name="description" property="og:description" content="own">';

const metas = (...lists) => lists.map((list) => ({ metas: list }));

const addingUp = (name) => ({
  name: `${name} adds up`,
  own: ownNamed(name, 'own'),
  inputs: metas(named(name, 'a'), named(name, 'b')),
  expected: { [name]: ['own', 'a', 'b'] },
});

export const SAME_TAG_CASES = [
  {
    name: 'policies add up, each once',
    own: ownPolicy('own'),
    inputs: metas(policy('a'), [policy('b'), policy('a')]),
    expected: { [CSP]: ['own', 'a', 'b'] },
  },
  {
    name: 'a policy that the template has too stays the template’s',
    own: ownPolicy('own') + ownPolicy('other'),
    inputs: metas([policy('a'), policy('own')]),
    expected: { [CSP]: ['own', 'other', 'a'] },
  },
  {
    name: 'a hook that only repeats a policy adds nothing',
    own: ownPolicy('own'),
    inputs: metas(policy('own')),
    expected: { [CSP]: ['own'] },
  },
  {
    name: 'origin trials add up',
    own: '<meta http-equiv="origin-trial" content="own">',
    inputs: metas({ httpEquiv: 'origin-trial', content: 'a' }),
    expected: { 'origin-trial': ['own', 'a'] },
  },
  ...['google-site-verification', 'msvalidate.01', 'p:domain_verify', 'fb:admins'].map(addingUp),
  {
    name: 'omit removes all that added up',
    own: ownPolicy('own'),
    inputs: metas(policy('a'), { httpEquiv: CSP, omit: true }),
    expected: {},
  },
  {
    name: 'what follows an omit starts afresh',
    own: ownPolicy('own'),
    inputs: metas(policy('a'), [{ httpEquiv: CSP, omit: true }, policy('b')], policy('c')),
    expected: { [CSP]: ['b', 'c'] },
  },
  {
    name: 'what follows an omit need not be the last tag',
    own: ownPolicy('own'),
    inputs: metas({ httpEquiv: CSP, omit: true }, [policy('a'), named('author', 'b')]),
    expected: { [CSP]: ['a'], author: ['b'] },
  },
  {
    name: 'preconnects with and without credentials are two',
    own: '<link rel="preconnect" href="https://cdn.example" crossorigin>',
    inputs: [{ links: preconnect(undefined) }],
    expected: { preconnect: ['', 'plain'] },
  },
  {
    name: 'the spellings of an anonymous preconnect are one',
    own: '<link rel="preconnect" href="https://cdn.example" crossorigin>',
    inputs: [{ links: preconnect(true) }, { links: preconnect('anonymous') }],
    expected: { preconnect: ['anonymous'] },
  },
  {
    name: 'overriding the name of a template’s meta keeps its property',
    own: TWO_NAMES,
    inputs: metas(named('description', 'a')),
    expected: { description: ['a'], 'og:description': ['own'] },
  },
  {
    name: 'overriding the property of a template’s meta keeps its name',
    own: TWO_NAMES,
    inputs: metas(og('description', 'a')),
    expected: { description: ['own'], 'og:description': ['a'] },
  },
  {
    name: 'both names of a template’s meta can be overridden',
    own: TWO_NAMES,
    inputs: metas(og('description', 'a'), named('description', 'b')),
    expected: { description: ['b'], 'og:description': ['a'] },
  },
  {
    name: 'one name of a template’s meta can be omitted',
    own: TWO_NAMES,
    inputs: metas({ name: 'description', omit: true }),
    expected: { 'og:description': ['own'] },
  },
  {
    name: 'a hook’s meta with two names wins and loses each apart',
    own: ownNamed('description', 'own'),
    inputs: metas({ name: 'description', ...og('description', 'a') }, og('description', 'b')),
    expected: { description: ['a'], 'og:description': ['b'] },
  },
  {
    name: 'an image with two names keeps its details',
    own: '<meta name="image" property="og:image" content="own"><meta property="og:image:width" content="1">',
    inputs: metas(og('image:alt', 'alt')),
    expected: { image: ['own'], 'og:image': ['own', '1', 'alt'] },
  },
  {
    name: 'og:image:url replaces an image, with its details',
    own: '<meta property="og:image" content="own"><meta property="og:image:width" content="1">',
    inputs: metas(og('image:url', 'a')),
    expected: { 'og:image': ['a', 'a'] },
  },
  {
    name: 'og:image replaces an og:image:url',
    own: '<meta property="og:image:url" content="own">',
    inputs: metas(og('image:url', 'a'), og('image', 'b')),
    expected: { 'og:image': ['b'] },
  },
  {
    name: 'og:image:url after its og:image is no second image',
    inputs: metas([og('image', 'a'), og('image:url', 'a'), og('image:width', '1')]),
    expected: { 'og:image': ['a', 'a', '1'] },
  },
  {
    name: 'og:image after its og:image:url is no second image',
    inputs: metas([og('image:url', 'a'), og('image', 'a'), og('image:width', '1')]),
    expected: { 'og:image': ['a', 'a', '1'] },
  },
  {
    name: 'pairs keep their order',
    inputs: metas([...author('A', 'a'), ...author('B', 'b')]),
    expected: { citation: ['A', 'a', 'B', 'b'] },
  },
  {
    name: 'pairs keep their order over a layout’s',
    inputs: metas(author('L', 'l').reverse(), [...author('A', 'a'), ...author('B', 'b')]),
    expected: { citation: ['A', 'a', 'B', 'b'] },
  },
  {
    name: 'a property that two metas of a template share is overridden in both',
    own: ['title', 'twitter:title']
      .map((name) => `<meta name="${name}" property="og:title" content="own">`)
      .join(''),
    inputs: metas(og('title', 'a')),
    expected: { title: ['own'], 'twitter:title': ['own'], 'og:title': ['a'] },
  },
  {
    name: 'an og:image:url that says nothing takes its details along',
    inputs: metas(og('image', 'a'), [og('image:url', undefined), og('image:width', '1')]),
    expected: { 'og:image': ['a'] },
  },
  {
    name: 'omitting og:image:url omits the image',
    inputs: metas(og('image:url', 'a'), { property: 'og:image:url', omit: true }),
    expected: {},
  },
];
