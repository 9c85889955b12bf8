'use client';

import { useHead } from 'kruin';
import { useState } from 'react';

export function Hooks() {
  const [isOn, setIsOn] = useState(true);
  useHead(
    isOn && {
      title: 'Hook',
      metas: [
        { charset: 'utf-8' },
        { name: 'viewport', content: 'width=500' },
        { name: 'description', content: 'Hook' },
      ],
      bodyAttributes: { class: 'hook' },
    },
  );
  return (
    <>
      <h1>Hooks</h1>
      <button onClick={() => setIsOn(!isOn)}>Toggle</button>
    </>
  );
}
