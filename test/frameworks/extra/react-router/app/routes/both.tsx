import { useHead } from 'kruin';
import { useState } from 'react';

export const meta = () => [{ title: 'Route' }, { name: 'description', content: 'Route' }];

export default function Both() {
  const [isOn, setIsOn] = useState(true);
  useHead(
    isOn && {
      title: 'Hook',
      metas: [{ name: 'description', content: 'Hook' }],
      links: [{ rel: 'canonical', href: 'https://shop.example/hook' }],
      bodyAttributes: { class: 'hook' },
    },
  );
  return (
    <>
      <link rel="canonical" href="https://shop.example/react" />
      <h1>Both</h1>
      <button onClick={() => setIsOn(!isOn)}>Toggle</button>
    </>
  );
}
