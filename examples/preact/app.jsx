import { useHead, useLang, useLink, useMeta, useTitle } from 'kruin/preact';
import { notes } from './notes.js';

export function App({ path }) {
  useHead({
    lang: 'en',
    titleTemplate: '%s · Marks & Signs',
    defaultTitle: 'Marks & Signs',
    metas: { name: 'description', content: 'Short notes on punctuation.' },
  });
  const note = notes.find((candidate) => candidate.path === path);

  return (
    <>
      <header>
        <a href="/">Marks & Signs</a>
      </header>
      <main>{note ? <Note note={note} /> : path === '/' ? <Contents /> : <NotFound />}</main>
    </>
  );
}

function Contents() {
  return (
    <>
      <h1>Short notes on punctuation</h1>
      <ul>
        {notes.map(({ path, title, lang }) => (
          <li key={path} lang={lang}>
            <a href={path}>{title}</a>
          </li>
        ))}
      </ul>
    </>
  );
}

function Note({ note }) {
  const next = notes[notes.indexOf(note) + 1];
  useTitle(note.title);
  // Where these are undefined they say nothing: the app's language shows, and there is no link.
  useLang(note.lang);
  useLink({ rel: 'next', href: next?.path });
  useMeta({ name: 'description', content: note.summary });
  useMeta(note.tags.map((tag) => ({ property: 'article:tag', content: tag })));

  return (
    <article>
      <h1>{note.title}</h1>
      <p>{note.summary}</p>
      {next && <a href={next.path}>Next note</a>}
    </article>
  );
}

function NotFound() {
  useTitle('Not found');
  useMeta({ name: 'robots', content: 'noindex' });
  return <h1>There is no such note</h1>;
}
