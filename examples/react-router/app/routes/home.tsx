import { useMeta, useTitle } from 'kruin';

export default function Home() {
  useTitle('Shop');
  useMeta({ name: 'description', content: 'Everything for the outdoors.' });
  return <h1>Welcome</h1>;
}
