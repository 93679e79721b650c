import type { TestProject } from 'vitest/node';
import { startPostgres } from './postgres';

/** One server for all the integration tests. Each test makes a database of its own on it. */
export default async function setup(project: TestProject) {
  if (!project.vitest.projects.some(({ name }) => name.startsWith('integration'))) return;
  // No test cuts this server's power, and flushing hundreds of databases takes minutes.
  const postgres = await startPostgres({ fsync: false });
  project.provide('postgres', postgres.url);
  return postgres.remove;
}
