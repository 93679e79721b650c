import type { TestProject } from 'vitest/node';
import { startPostgres } from './postgres';

/** One server for the whole run. Each test makes a database of its own on it. */
export default async function setup(project: TestProject) {
  const postgres = await startPostgres();
  project.provide('postgres', postgres.url);
  return postgres.remove;
}
