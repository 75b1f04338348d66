// Installs the locked dependencies, unless they are all there already.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const isMissing = ([folder, { version, optional }]) =>
  folder !== '' &&
  !optional &&
  !(existsSync(`${folder}/package.json`) && readJson(`${folder}/package.json`).version.endsWith(version));

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
