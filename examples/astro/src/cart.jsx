import { useHead } from 'kruin';
import { useState } from 'react';
import { island } from './island';

// The layout keeps this island mounted from page to page, and its tags stay with it.
export default island(function Cart() {
  const [isOpen, setIsOpen] = useState(false);
  useHead(
    isOpen && {
      title: 'Your cart | Shop',
      metas: [{ name: 'theme-color', content: '#264653' }],
      htmlAttributes: { 'data-cart': 'open' },
      bodyAttributes: { class: 'has-cart' },
      scripts: [{ text: 'window.cartVisits = (window.cartVisits ?? 0) + 1' }],
      priority: 1,
    },
  );
  return <button onClick={() => setIsOpen(!isOpen)}>{isOpen ? 'Close cart' : 'Open cart'}</button>;
});
