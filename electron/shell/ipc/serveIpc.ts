import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { message } from '#shared/messages/message';
import { channels, pack, type Reply } from '#shared/protocol/ipc/bridge';
import { FoyerError } from '#shared/protocol/problem';
import { isAppUrl } from '../window/appProtocol';
import type { LiveStatePublisher } from './liveStatePublisher';

/** Listens to the top frame of the main window, while it shows the app, and to nothing else. */
export function serveIpc(
  window: BrowserWindow,
  route: (name: unknown, input: unknown) => Promise<Reply>,
  live: LiveStatePublisher,
): void {
  const { webContents } = window;
  // Asked before any await: the frame is null once its page has gone.
  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === webContents && senderFrame === webContents.mainFrame && isAppUrl(senderFrame.url);

  async function answer(event: IpcMainInvokeEvent, name: unknown, input: unknown): Promise<Reply> {
    if (!isTrusted(event))
      return {
        problem: new FoyerError('forbidden', message('problem.call.foreignPage')).toProblem(),
      };
    const reply = await route(name, input);
    // What a call has changed reaches the screen before its answer does.
    live.flush();
    return reply;
  }

  ipcMain.handle(channels.call, (event, name, input) => answer(event, name, input).then(pack));
  ipcMain.on(channels.listen, (event) => {
    if (isTrusted(event)) live.sendAll();
  });
}
