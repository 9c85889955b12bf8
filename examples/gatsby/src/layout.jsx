import { Link } from 'gatsby';
import { useHead } from 'kruin';

function Layout({ children }) {
  useHead({ lang: 'en', titleTemplate: '%s | Shop', defaultTitle: 'Shop' });
  return (
    <>
      <nav>
        <Link to="/">Home</Link> <Link to="/boots">Boots</Link>
      </nav>
      {children}
    </>
  );
}

export const wrapPageElement = ({ element }) => <Layout>{element}</Layout>;
