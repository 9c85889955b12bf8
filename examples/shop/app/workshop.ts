// A stand-in for a slow backend, so that one page has something to stream.
import { createContext, use } from 'react';
import { pathOf } from './catalogue';
import type { Product } from './catalogue';

const DELAY_MS = 1500;

export type Workshop = (product: Product) => Promise<number>;

/** `answeredFor` is the path for which the server has waited already, so hydration need not. */
export function createWorkshop({ answeredFor = '' } = {}): Workshop {
  const answers = new Map<Product, Promise<number>>();
  return (product) => {
    if (!answers.has(product)) {
      const delay = answeredFor.includes(pathOf(product)) ? 0 : DELAY_MS;
      answers.set(product, new Promise((resolve) => setTimeout(resolve, delay, 21)));
    }
    return answers.get(product)!;
  };
}

export const WorkshopContext = createContext<Workshop | undefined>(undefined);

/** In how many days a product can be delivered. It suspends for one that is made to order. */
export function useDeliveryDays(product: Product): number {
  const ask = use(WorkshopContext)!;
  return product.isMadeToOrder ? use(ask(product)) : 2;
}
