import { useTitle } from 'kruin';
import { useEffect, useRef } from 'react';
import { useLanguage } from './language';

const SIZES = { S: '54–55', M: '56–57', L: '58–59', XL: '60–61' };

export function SizeGuide({ onClose }: { onClose(): void }) {
  const { text } = useLanguage();
  // It mounts after the page, so it wins. Nothing has to put the page's title back.
  useTitle(text.sizeGuide);

  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} onClose={onClose} aria-labelledby="size-guide">
      <h2 id="size-guide">{text.sizeGuide}</h2>
      <p>{text.sizeHelp}</p>
      <dl className="facts">
        {Object.entries(SIZES).map(([size, range]) => (
          <div key={size}>
            <dt>{size}</dt>
            <dd>{range} cm</dd>
          </div>
        ))}
      </dl>
      <form method="dialog">
        <button className="button">{text.close}</button>
      </form>
    </dialog>
  );
}
