import { useHead } from 'kruin';
import { lazy, Suspense } from 'react';

function Details({ item }) {
  useHead({
    title: `Item ${item}`,
    metas: [{ name: 'description', content: `Item ${item}` }],
    bodyAttributes: { class: `item-${item}` },
  });
  return <h1>Item {item}</h1>;
}

// Each page waits, the first the longest, so that their renders overlap.
const lateDetails = Array.from({ length: 20 }, (_, item) =>
  lazy(() => new Promise((done) => setTimeout(done, (20 - item) * 5, { default: Details }))),
);

export default function Item({ pageContext: { item } }) {
  const LateDetails = lateDetails[item];
  return (
    <Suspense>
      <LateDetails item={item} />
    </Suspense>
  );
}
