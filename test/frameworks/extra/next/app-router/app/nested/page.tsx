import { HeadProvider } from 'kruin/next';
import { Item } from '../item';

export default function Page() {
  return (
    <HeadProvider>
      <Item name="Nested" />
    </HeadProvider>
  );
}
