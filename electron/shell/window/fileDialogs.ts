import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { message, type Message } from '#shared/messages/message';
import type { Translator } from '#shared/messages/translator';

interface FileKind {
  name: Message;
  extensions: string[];
}

/** Each method resolves to null if the user cancels. Paths come from here, never from a page. */
export interface FileDialogs {
  chooseFile(title: Message, filter: FileKind, startIn?: string): Promise<string | null>;
  chooseFolder(title: Message): Promise<string | null>;
  chooseTarget(suggestedName: Message): Promise<string | null>;
  /** Asks where to save, writes the content, and resolves to the file's name. */
  save(
    suggestedName: Message,
    content: () => Promise<Uint8Array | string> | string,
  ): Promise<string | null>;
}

const allFiles: FileKind = { name: message('dialog.filter.allFiles'), extensions: ['*'] };

export function createFileDialogs(
  window: BrowserWindow,
  translator: () => Promise<Translator>,
): FileDialogs {
  async function chooseTarget(suggestedName: Message): Promise<string | null> {
    const name = (await translator()).format(suggestedName).replace(/\p{Bidi_Control}/gu, '');
    const extension = path.extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      // The suggested name includes the event's name, which may have characters that file names
      // forbid.
      defaultPath: name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').replace(/^[\s.]+/, ''),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    });
    return canceled ? null : filePath;
  }

  return {
    chooseTarget,

    async chooseFile(title, filter, defaultPath) {
      const { format } = await translator();
      const filters = [filter, allFiles].map(({ name, extensions }) => ({
        name: format(name),
        extensions,
      }));
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: format(title),
        defaultPath,
        filters,
        properties: ['openFile'],
      });
      return filePaths[0] ?? null;
    },

    async chooseFolder(title) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: (await translator()).format(title),
        properties: ['openDirectory', 'createDirectory'],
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
