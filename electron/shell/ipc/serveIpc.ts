import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { message } from '#shared/messages/message';
import { channels, pack, type Reply } from '#shared/protocol/ipc/bridge';
import { FoyerError } from '#shared/protocol/problem';
import { isAppUrl } from '../window/appProtocol';
import type { LiveStatePublisher } from './liveStatePublisher';

/** Accepts IPC only from the main window's top frame, and only while that frame shows the app. */
export function serveIpc(
  window: BrowserWindow,
  route: (name: unknown, input: unknown) => Promise<Reply>,
  live: LiveStatePublisher,
): void {
  const { webContents } = window;
  // Must be called before any await, because `senderFrame` becomes null once the page has gone.
  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === webContents && senderFrame === webContents.mainFrame && isAppUrl(senderFrame.url);

  async function answer(event: IpcMainInvokeEvent, name: unknown, input: unknown): Promise<Reply> {
    if (!isTrusted(event))
      return {
        problem: new FoyerError('forbidden', message('problem.call.foreignPage')).toProblem(),
      };
    const reply = await route(name, input);
    // Sends the state that the call changed before the call's reply.
    live.flush();
    return reply;
  }

  ipcMain.handle(channels.call, (event, name, input) => answer(event, name, input).then(pack));
  ipcMain.on(channels.listen, (event) => {
    if (isTrusted(event)) live.sendAll();
  });
}
