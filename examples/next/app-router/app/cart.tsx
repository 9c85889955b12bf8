'use client';

import { useHead } from 'kruin';
import { useState } from 'react';

export function Cart() {
  const [isOpen, setIsOpen] = useState(false);
  // While the cart is open this beats the title of whichever page.
  useHead(isOpen && { title: 'Your cart', priority: 1 });
  return <button onClick={() => setIsOpen(!isOpen)}>{isOpen ? 'Close cart' : 'Open cart'}</button>;
}
