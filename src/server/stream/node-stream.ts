import { Transform } from 'node:stream';
import type { TransformCallback, Writable } from 'node:stream';
import type { Dispatcher } from '../../dispatcher/types';
import { createStreamMerger } from './stream-merger';
import type { HeadStreamOptions, StreamMerger } from './stream-merger';

type Destination = NodeJS.WritableStream &
  Partial<Pick<Writable, 'destroy' | 'destroyed' | 'writableEnded'>> & { flush?(): void };

class HeadStream extends Transform {
  constructor(private readonly merger: StreamMerger) {
    super();
  }

  override _transform(chunk: Buffer, _encoding: string, done: TransformCallback): void {
    deliver(() => this.merger.write(chunk), done);
  }

  override _flush(done: TransformCallback): void {
    deliver(this.merger.end, done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.merger.release();
    done(error);
  }

  // A framework does three things for the stream it pipes to, which this one now stands in front of.
  override pipe<T extends Destination>(destination: T, options?: { end?: boolean }): T {
    super.pipe(destination, options);
    // It stops rendering when that stream closes, as a response does when its client disconnects.
    destination.once('close', () => this.destroy());
    if (destination.destroyed) this.destroy();
    // It closes that stream when rendering fails, unless an error page has been sent instead.
    this.once('close', () => {
      const isWaiting = !this.readableEnded && !destination.writableEnded;
      if (isWaiting && options?.end !== false) destination.destroy?.();
    });
    // It flushes compression, which would otherwise sit on the shell.
    if (typeof destination.flush === 'function') this.flushEachBatch(destination);
    return destination;
  }

  /** A flush ends a compressed block, so one for each of React's small chunks would triple a page. */
  private flushEachBatch(destination: Destination): void {
    let isScheduled = false;
    const flush = (): void => {
      isScheduled = false;
      // What backpressure still holds here belongs to this batch, and asks again when it leaves.
      if (this.readableLength || destination.writableEnded || destination.destroyed) return;
      destination.flush!();
    };
    this.on('data', () => {
      if (!isScheduled) setImmediate(flush);
      isScheduled = true;
    });
  }
}

function deliver(produce: () => string, done: TransformCallback): void {
  let html: string;
  try {
    html = produce();
  } catch (error) {
    return done(error as Error);
  }
  done(null, html || undefined);
}

/** A Node stream to pipe the app's HTML through. It adds the head, and empties the dispatcher at the end. */
export function createHeadStream(dispatcher: Dispatcher, options?: HeadStreamOptions): Transform {
  return new HeadStream(createStreamMerger(dispatcher, options));
}
