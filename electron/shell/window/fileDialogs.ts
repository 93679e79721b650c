import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';

/** Each answers null when the user cancels. A page never names a path: only the user does. */
export interface FileDialogs {
  chooseFile(title: string, filter: FileFilter, startIn?: string): Promise<string | null>;
  chooseFolder(title: string): Promise<string | null>;
  chooseTarget(suggestedName: string): Promise<string | null>;
  /** Asks where, then writes. Answers with the file's name. */
  save(
    suggestedName: string,
    content: () => Promise<Uint8Array | string> | string,
  ): Promise<string | null>;
}

export function createFileDialogs(window: BrowserWindow): FileDialogs {
  async function chooseTarget(suggestedName: string): Promise<string | null> {
    const extension = path.extname(suggestedName).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      // The name is made from the event's, which can hold anything.
      defaultPath: suggestedName.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').replace(/^[\s.]+/, ''),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    });
    return canceled ? null : filePath;
  }

  return {
    chooseTarget,

    async chooseFile(title, filter, defaultPath) {
      const filters = [filter, { name: 'All files', extensions: ['*'] }];
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath,
        filters,
        properties: ['openFile'],
      });
      return filePaths[0] ?? null;
    },

    async chooseFolder(title) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        properties: ['openDirectory'],
      });
      return filePaths[0] ?? null;
    },

    async save(suggestedName, content) {
      const file = await chooseTarget(suggestedName);
      if (!file) return null;
      await writeFile(file, await content());
      return path.basename(file);
    },
  };
}
