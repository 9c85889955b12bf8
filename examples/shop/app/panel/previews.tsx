import type { StaticHead } from 'kruin';

function contentOf({ metas }: StaticHead, name: string): string {
  return `${metas.find((meta) => (meta.name ?? meta.property) === name)?.content ?? ''}`;
}

export function SearchResult({ head }: { head: StaticHead }) {
  if (contentOf(head, 'robots').includes('noindex')) {
    return <p className="result">Not listed: this page says noindex.</p>;
  }
  const canonical = `${head.links.find(({ rel }) => rel === 'canonical')?.href ?? ''}`;
  const trail = canonical
    .replace(/^https?:/, '')
    .split('/')
    .filter(Boolean);
  return (
    <div className="result">
      <small>{trail.join(' › ')}</small>
      <strong>{head.title}</strong>
      <p>{contentOf(head, 'description')}</p>
    </div>
  );
}

export function ShareCard({ head }: { head: StaticHead }) {
  const image = contentOf(head, 'og:image');
  return (
    <div className="card">
      {image && <img src={image} alt={contentOf(head, 'og:image:alt')} />}
      <div>
        <small>{contentOf(head, 'og:site_name')}</small>
        <strong>{contentOf(head, 'og:title')}</strong>
        <p>{contentOf(head, 'og:description')}</p>
      </div>
    </div>
  );
}
