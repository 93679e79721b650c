import { contextBridge, ipcRenderer } from 'electron';
import { channels, type Bridge, type LiveUpdate, type Packed } from '#shared/protocol/ipc/bridge';

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(channels.call, name, input),
  listen(listener) {
    ipcRenderer.on(channels.update, (_event, update: Packed<LiveUpdate>) => listener(update));
    ipcRenderer.send(channels.listen);
  },
};

contextBridge.exposeInMainWorld('foyer', bridge);
