'use client';

import { useTitle } from 'kruin';
import { useState } from 'react';

export function Cart() {
  const [isOpen, setIsOpen] = useState(false);
  // While the cart is open this beats the title from the metadata, on whichever page.
  useTitle(isOpen && 'Your cart | Shop');
  return <button onClick={() => setIsOpen(!isOpen)}>{isOpen ? 'Close cart' : 'Open cart'}</button>;
}
