import { useSeo } from 'kruin';
import { Link } from 'react-router';
import { useLanguage } from '../language';

export function NotFoundPage() {
  const { text, to } = useLanguage();
  useSeo({ title: text.notFound, robots: { index: false } });

  return (
    <section className="narrow">
      <p className="eyebrow">404</p>
      <h1>{text.notFound}</h1>
      <p className="lead">{text.notFoundHelp}</p>
      <Link className="button" to={to('/')}>
        {text.backToHats}
      </Link>
    </section>
  );
}
