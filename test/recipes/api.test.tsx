// The example of useScriptStatus in docs/api.md.
import * as ui from '#ui';
import { all, mount, update } from '../support/head';
import { runSample, samplesOf } from './manual';

const { h } = ui;

test('the chat loads when it is opened, and shows when its script is ready', async () => {
  const { Chat } = runSample(samplesOf('api.md', "A script's status")[0], ui);
  const view = await mount(<Chat isOpen={false} />);
  expect([view.container.innerHTML, all('script')]).toEqual(['', []]);
  await view.rerender(<Chat isOpen />);
  expect(view.container.textContent).toBe('Loading the chat');
  await update(() => all('script')[0].dispatchEvent(new Event('load')));
  expect(view.container.innerHTML).toBe('<div id="chat"></div>');
});
