import { useTitle } from 'kruin';

export const Head = () => <meta name="description" content="From the Head export" />;

export default function Both() {
  useTitle('Both');
  return <h1>Both</h1>;
}
