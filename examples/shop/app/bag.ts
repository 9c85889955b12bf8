import { useOutletContext } from 'react-router';
import type { Product } from './catalogue';

export interface Bag {
  items: Product[];
  add(product: Product): void;
}

export const useBag = (): Bag => useOutletContext();
