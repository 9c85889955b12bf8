import { setTimeout } from 'node:timers/promises';
import { Suspense } from 'react';
import { Item } from '../../item';

const Late = () => setTimeout(100, <Item name="Late" />);

export default function Page() {
  return (
    <Suspense>
      <Late />
    </Suspense>
  );
}
