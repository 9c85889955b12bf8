import { createDispatcher } from 'kruin';

/** The `toStatic()` data of some head inputs. */
export function headOf(...inputs) {
  const dispatcher = createDispatcher({ document: null });
  for (const input of inputs) dispatcher.add(input);
  return dispatcher.toStatic();
}
