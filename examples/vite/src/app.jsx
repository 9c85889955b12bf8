import { useHead, useLink, useTitleTemplate } from 'kruin';
import { lazy, Suspense } from 'react';
import { Link, Route, Switch } from 'wouter';

const Boots = lazy(() => import('./boots'));

// It sets no description, so that of index.html shows.
function Home() {
  useLink({ rel: 'canonical', href: 'https://shop.example/' });
  return <h1>Welcome</h1>;
}

function NotFound() {
  useHead({ title: 'Not found', metas: [{ name: 'robots', content: 'noindex' }] });
  return <h1>Not found</h1>;
}

export function App() {
  useTitleTemplate('%s | Shop');
  return (
    <>
      <nav>
        <Link href="/">Home</Link> <Link href="/boots">Boots</Link>
      </nav>
      <Suspense>
        <Switch>
          <Route path="/" component={Home} />
          <Route path="/boots" component={Boots} />
          <Route component={NotFound} />
        </Switch>
      </Suspense>
    </>
  );
}
