import { useMeta } from 'kruin';

export default function Home() {
  useMeta({ name: 'description', content: 'Everything for the outdoors.' });
  return <h1>Welcome</h1>;
}
