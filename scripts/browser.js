// Finds a Chrome for the tests, or provides one.
import { createReadStream, createWriteStream, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { createBrotliDecompress } from 'node:zlib';

const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url));
const CACHE = join(MODULES, '.cache', 'browser');
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Options for Puppeteer's `launch`. `LNA_BROWSER=packaged` ignores installed browsers. */
export async function launchOptions() {
  const installed = process.env.LNA_BROWSER === 'packaged' ? undefined : await findInstalled();
  const browser = installed ? { executablePath: installed, headless: true } : await provide();
  return {
    ...browser,
    env: { ...process.env, LANG: 'en_US.UTF-8', ...browser.env },
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

async function findInstalled() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  if (process.platform !== 'linux') return (await import('chrome-launcher')).Launcher.getFirstInstallation();
  return findOnPath(NAMES);
}

export function findOnPath(names) {
  return names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

function provide() {
  return process.platform === 'linux' && process.arch === 'x64' ? unpack() : download();
}

/** The npm package holds a headless Chromium, with the libraries and fonts that a bare system lacks. */
async function unpack() {
  const executablePath = join(CACHE, 'chromium');
  if (!existsSync(executablePath)) {
    mkdirSync(CACHE, { recursive: true });
    const inflate = (name, to) =>
      pipeline(
        createReadStream(join(MODULES, '@sparticuz/chromium/bin', name)),
        createBrotliDecompress(),
        createWriteStream(to, { mode: 0o755 }),
      );
    const part = join(CACHE, 'part');
    for (const archive of ['al2023', 'fonts', 'swiftshader']) {
      await inflate(`${archive}.tar.br`, part);
      execFileSync('tar', ['-xf', part, '-C', CACHE]);
      rmSync(part);
    }
    const folders = [join(CACHE, 'fonts'), '/usr/share/fonts'].map((folder) => `<dir>${folder}</dir>`).join('');
    writeFileSync(
      join(CACHE, 'fonts.conf'),
      `<fontconfig>${folders}<cachedir>${join(CACHE, 'font-cache')}</cachedir></fontconfig>`,
    );
    await inflate('chromium.br', part);
    renameSync(part, executablePath);
  }
  return { executablePath, headless: 'shell', env: { LD_LIBRARY_PATH: join(CACHE, 'lib'), FONTCONFIG_PATH: CACHE } };
}

async function download() {
  const { Browser, detectBrowserPlatform, install, resolveBuildId } = await import('@puppeteer/browsers');
  const browser = Browser.CHROMEHEADLESSSHELL;
  const buildId = await resolveBuildId(browser, detectBrowserPlatform(), 'stable');
  const { executablePath } = await install({ browser, buildId, cacheDir: join(homedir(), '.cache', 'puppeteer') });
  return { executablePath, headless: 'shell' };
}
