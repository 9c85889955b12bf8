import { useSeo } from 'kruin';
import { useBag } from '../bag';
import { useLanguage } from '../language';

export function BagPage() {
  const { language, text, formatPrice } = useLanguage();
  const { items } = useBag();
  useSeo({ title: `${text.bag} (${items.length})`, robots: { index: false } });

  return (
    <section className="narrow">
      <h1>{text.bag}</h1>
      {items.length === 0 && <p className="lead">{text.emptyBag}</p>}
      <dl className="facts">
        {items.map((item, at) => (
          <div key={at}>
            <dt>{item[language].name}</dt>
            <dd>{formatPrice(item.price)}</dd>
          </div>
        ))}
        <div>
          <dt>{text.total}</dt>
          <dd>{formatPrice(items.reduce((sum, { price }) => sum + price, 0))}</dd>
        </div>
      </dl>
    </section>
  );
}
