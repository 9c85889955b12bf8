import { useTitle } from 'kruin';

// Next's own error pages set a title through next/head, which would stand beside the hooks' default.
export default function NotFound() {
  useTitle('Not found');
  return <h1>Not found</h1>;
}
