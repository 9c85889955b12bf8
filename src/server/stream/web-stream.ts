import type { Dispatcher } from '../../dispatcher/types';
import { createStreamMerger } from './stream-merger';
import type { HeadStreamOptions } from './stream-merger';

/** A Web stream to pipe the app's HTML through. It adds the head, and empties the dispatcher at the end. */
export function createHeadStream(
  dispatcher: Dispatcher,
  options?: HeadStreamOptions,
): TransformStream<Uint8Array | string, Uint8Array> {
  const merger = createStreamMerger(dispatcher, options);
  const encoder = new TextEncoder();
  /** The first half of a character that a chunk of text split. */
  let surrogate = '';

  function send(
    controller: TransformStreamDefaultController<Uint8Array>,
    produce: () => string,
  ): void {
    try {
      const html = surrogate + produce();
      surrogate = /[\ud800-\udbff]/.test(html.slice(-1)) ? html.slice(-1) : '';
      if (html !== surrogate)
        controller.enqueue(encoder.encode(surrogate ? html.slice(0, -1) : html));
    } catch (error) {
      merger.release();
      throw error;
    }
  }

  // `cancel` is newer than TypeScript's types. It is called when either end gives up.
  const transformer: Transformer<Uint8Array | string, Uint8Array> & { cancel(): void } = {
    transform: (chunk, controller) => send(controller, () => merger.write(chunk)),
    flush(controller) {
      send(controller, merger.end);
      merger.release();
    },
    cancel: merger.release,
  };
  return new TransformStream(transformer);
}
