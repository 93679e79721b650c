import type { PrintDocument, PrintJob } from '#shared/badges/printDocument';
import type { Settings } from '#shared/settings/settings';
import type { Sqlite } from '#electron/database/sqlite';

export interface SavedJob extends PrintJob {
  document: PrintDocument;
  /** The id of the record being printed. */
  subjectId?: string;
  /** Sending has begun, so the job may have been printed. */
  isSending?: boolean;
}

export interface SavedJobs {
  all(): SavedJob[];
  save(job: SavedJob): void;
  remove(id: number): void;
}

/** A job is kept without the event's design, whose logo is large, and gets the current one when loaded. */
export function createSavedJobs(db: Sqlite, settings: () => Settings): SavedJobs {
  return {
    all: () =>
      db.all<{ body: string }>('SELECT body FROM print_jobs ORDER BY id').map(({ body }) => {
        const job = JSON.parse(body) as SavedJob;
        const { badge: design, event } = settings();
        return { ...job, document: { ...job.document, design, event } };
      }),

    save({ document: { design, event, ...content }, ...job }) {
      const body = JSON.stringify({ ...job, document: content });
      db.run('INSERT OR REPLACE INTO print_jobs (id, body) VALUES (?, ?)', job.id, body);
    },

    remove: (id) => void db.run('DELETE FROM print_jobs WHERE id = ?', id),
  };
}
