import { useLink, useMeta, useTitle } from 'kruin';
import { island } from './island';

export default island(function Product({ name, description, url }) {
  useTitle(`${name} | Shop`);
  useMeta({ name: 'description', content: description });
  useLink({ rel: 'canonical', href: url });
  return <h1>{name}</h1>;
});
