// Titles full of characters that HTML cares about, to show that they are escaped exactly once.
export const notes = [
  {
    path: '/ampersand',
    title: 'Salt & pepper, or &amp;',
    summary: 'The "&" began as the Latin word et. HTML spells it &amp;.',
    tags: ['latin', 'ligatures'],
  },
  {
    path: '/angle-brackets',
    title: 'Why </title> needs <escaping>',
    summary: 'Left as they are, "> and <b> would end one tag and start another.',
    tags: ['html'],
  },
  {
    path: '/guillemets',
    lang: 'fr',
    title: "L'art des « guillemets »",
    summary: "En français, une citation s'ouvre par « et se ferme par ».",
    tags: [],
  },
];
