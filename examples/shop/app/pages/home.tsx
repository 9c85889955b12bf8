import { useJsonLd, useSeo } from 'kruin';
import { websiteSchema } from 'kruin/seo';
import { Link } from 'react-router';
import { pathOf, products, SHOP_NAME } from '../catalogue';
import { useLanguage } from '../language';

export function HomePage() {
  const { language, text, to, formatPrice, addressesOf } = useLanguage();
  // No title, description or image: the layout's defaults show.
  useSeo(addressesOf('/'));
  useJsonLd(websiteSchema({ name: SHOP_NAME, url: to('/'), inLanguage: language }));

  return (
    <>
      <h1>{text.tagline}</h1>
      <p className="lead">{text.description}</p>
      <ul className="products">
        {products.map((product) => (
          <li key={product.slug}>
            <Link to={to(pathOf(product))}>
              <img className="art" src={`/art/${product.slug}.svg`} alt="" />
              <strong>{product[language].name}</strong>
              <span>{formatPrice(product.price)}</span>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
