import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { projectRoot } from '../../../scripts/setup/project.js';

/** Each import between the files below a folder, types included. */
function importsIn(folder: string) {
  const root = path.join(projectRoot, folder);
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(path.join(root, file), 'utf8'))
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => [file, path.join(path.dirname(file), `${fileName}.ts`)]),
    );
}

/** The edges that are left when those that cannot be part of a cycle have been taken away. */
function cyclic(edges: string[][]) {
  const [sources, targets] = [0, 1].map((end) => new Set(edges.map((edge) => edge[end])));
  const left = edges.filter(([from, to]) => from !== to && targets.has(from) && sources.has(to));
  return left.length === edges.length ? [...new Set(left.map(String))] : cyclic(left);
}

test('no files of the main process, the hub or the command line import each other in a circle', () => {
  expect(cyclic(importsIn('electron'))).toEqual([]);
});

test('no folders of the station import each other in a circle', () => {
  const folders = importsIn('electron/station').map((edge) => edge.map(path.dirname));
  expect(cyclic(folders.filter((edge) => !edge.includes('.')))).toEqual([]);
});
