import type { Bridge, Events } from '@shared/ipc/contract';
import { packed, unpacked } from '@shared/ipc/parcel';
import { DROP_WIRE, EVENT_WIRE, INVOKE_WIRE } from '@shared/ipc/wires';
import { contextBridge, ipcRenderer, webUtils } from 'electron';

const bridge: Bridge = {
  invoke: (name, request) => ipcRenderer.invoke(INVOKE_WIRE, name, unpacked(request)).then(packed),
  on(name, listener) {
    const forward = (_event: unknown, payload: Events[typeof name]): void => listener(packed(payload));
    ipcRenderer.on(EVENT_WIRE + name, forward);
    return () => void ipcRenderer.off(EVENT_WIRE + name, forward);
  },
  openDropped: (...files) =>
    ipcRenderer.invoke(DROP_WIRE, ...files.map((file) => webUtils.getPathForFile(file))),
};

contextBridge.exposeInMainWorld('driftline', bridge);
