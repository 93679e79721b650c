import { contextBridge, ipcRenderer } from 'electron';
import { channels, type Bridge, type Bulletin } from '#shared/protocol/ipc/bridge';

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(channels.call, name, input),
  listen(listener) {
    ipcRenderer.on(channels.news, (_event, bulletin: Bulletin) => listener(bulletin));
    ipcRenderer.send(channels.listen);
  },
};

contextBridge.exposeInMainWorld('foyer', bridge);
