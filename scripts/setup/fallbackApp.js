// The fallback runtime lacks Electron's default app, which opens the folder named in the
// arguments. This file is copied into the runtime to do that job.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

const folder = process.argv
  .slice(1)
  .filter((argument) => !argument.startsWith('-'))
  .map((argument) => path.resolve(argument))
  .find((candidate) => existsSync(path.join(candidate, 'package.json')));

if (folder) {
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const internals = /** @type {{ setAppPath(to: string): void, setVersion(to: string): void }} */ (
    /** @type {unknown} */ (app)
  );
  internals.setAppPath(folder);
  internals.setVersion(manifest.version);
  app.setName(manifest.productName ?? manifest.name);
  // Without the await, the app would become ready before its main file had registered a scheme.
  await import(pathToFileURL(path.join(folder, manifest.main)).href);
} else {
  console.error("Name an app's folder.");
  app.exit(1);
}
