import { randomBytes } from 'node:crypto';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { knownEventSchema, type KnownEvent } from '#shared/screens/appState';
import { ensureFolder, eventFolder, holdsEvent } from '#electron/database/eventFolder';

const librarySchema = z.object({
  events: z.array(knownEventSchema),
  lastOpen: z.string().nullable(),
});
type Library = z.infer<typeof librarySchema>;

/** An index of the events opened on this computer. Their data is in their own folders. */
export interface EventLibrary {
  /** The most recently opened first. */
  events(): KnownEvent[];
  /** Also those that hold no event, as after a restore that was cut short. */
  folders(): string[];
  lastOpen(): string | null;
  setLastOpen(folder: string | null): void;
  note(event: KnownEvent): void;
  newFolder(eventName: string): string;
}

export function openEventLibrary(home: string): EventLibrary {
  const file = path.join(home, 'events.json');

  // The file is not cached, since several apps and the command line may share it.
  function read(): Library {
    try {
      return librarySchema.parse(JSON.parse(readFileSync(file, 'utf8')));
    } catch {
      return { events: [], lastOpen: null };
    }
  }

  function write(library: Library): void {
    try {
      ensureFolder(home);
      writeFileSync(`${file}.${process.pid}`, JSON.stringify(library, null, 2));
      renameSync(`${file}.${process.pid}`, file);
    } catch {
      // Failing to save the index must not stop an event from opening.
    }
  }

  return {
    events: () => read().events.filter(({ folder }) => holdsEvent(eventFolder(folder))),

    folders: () => read().events.map(({ folder }) => folder),

    lastOpen: () => read().lastOpen,

    setLastOpen: (lastOpen) => write({ ...read(), lastOpen }),

    note(event) {
      const library = read();
      write({
        ...library,
        events: [event, ...library.events.filter(({ folder }) => folder !== event.folder)],
      });
    },

    newFolder(eventName) {
      const slug = eventName
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, '-')
        .slice(0, 30)
        .replace(/^-|-$/g, '');
      return path.join(home, 'events', `${slug || 'event'}-${randomBytes(3).toString('hex')}`);
    },
  };
}
