import { useLink, useMeta, useTitle } from 'kruin';
import { Link, Route } from 'wouter';

// No hooks: the title and description of index.html show.
function Home() {
  return <h1>Welcome</h1>;
}

function Boots() {
  useTitle('Boots | Shop');
  useMeta({ name: 'description', content: 'Boots for wet & rocky trails.' });
  useLink({ rel: 'canonical', href: 'https://shop.example/boots' });
  return <h1>Boots</h1>;
}

export const pages = { '/': Home, '/boots': Boots };

export function App() {
  return (
    <>
      <nav>
        <Link href="/">Home</Link> <Link href="/boots">Boots</Link>
      </nav>
      {Object.entries(pages).map(([path, Page]) => (
        <Route key={path} path={path} component={Page} />
      ))}
    </>
  );
}
