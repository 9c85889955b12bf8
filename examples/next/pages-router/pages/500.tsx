import { useTitle } from 'kruin';

export default function ServerError() {
  useTitle('Something went wrong');
  return <h1>Something went wrong</h1>;
}
