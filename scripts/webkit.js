// Runs the element tests in WebKitGTK, through Debian's webkit2gtk-driver.
import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';

const PORT = Number(process.env.WEBKIT_PORT ?? 4455);
const KEYS = {
  Backspace: 3,
  Tab: 4,
  Enter: 7,
  Shift: 8,
  Control: 9,
  Alt: 10,
  Escape: 12,
  Space: 13,
  PageUp: 14,
  PageDown: 15,
  End: 16,
  Home: 17,
  ArrowLeft: 18,
  ArrowUp: 19,
  ArrowRight: 20,
  ArrowDown: 21,
  Delete: 23,
};

async function send(method, path, body) {
  const { value } = await (
    await fetch(`http://127.0.0.1:${PORT}${path}`, { method, body: body && JSON.stringify(body) })
  ).json();
  if (value?.error) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

export function webkitLauncher() {
  let driver;
  let session;
  let address;
  const active = new Set();
  const ask = (path, body) => send('POST', `/session/${session}${path}`, body);
  const code = (key) => (key === '\n' ? code('Enter') : key in KEYS ? String.fromCharCode(0xe000 + KEYS[key]) : key);
  const stroke = (key) => [
    { type: 'keyDown', value: code(key) },
    { type: 'keyUp', value: code(key) },
  ];

  const launcher = {
    name: 'WebKit',
    type: 'webkit',
    async initialize({ plugins }) {
      // The runner's own commands refuse a browser that they do not know, so ours must come first.
      plugins.unshift({
        name: 'webkit-commands',
        executeCommand: ({ command, payload }) => handlers[command]?.(payload).then(() => true),
      });
      driver = spawn('WebKitWebDriver', [`--port=${PORT}`], { stdio: 'ignore' });
      for (let tries = 0; tries < 50 && !(await send('GET', '/status').catch(() => false)); tries++) await pause(100);
      session = (await send('POST', '/session', { capabilities: {} })).sessionId;
    },
    async startSession(id, url) {
      active.add(id);
      await ask('/url', { url: (address = url) });
    },
    isActive: (id) => active.has(id),
    getBrowserUrl: async () => address,
    async stopSession(id) {
      active.delete(id);
      await ask('/url', { url: 'about:blank' });
      return { errors: [] };
    },
    async stop() {
      await send('DELETE', `/session/${session}`).catch(() => undefined);
      driver.kill();
    },
  };

  const handlers = {
    'set-viewport': ({ width, height }) => ask('/window/rect', { x: 0, y: 0, width, height: height + 60 }),
    'reset-mouse': () => send('DELETE', `/session/${session}/actions`),
    'send-keys': ({ type, press, down, up }) => {
      const actions = type ? [...type].flatMap(stroke) : press ? stroke(press) : [stroke(down ?? up)[down ? 0 : 1]];
      return ask('/actions', { actions: [{ type: 'key', id: 'keys', actions }] });
    },
    'send-mouse': ({ type, position }) => {
      const [down, up] = ['pointerDown', 'pointerUp'].map((step) => ({ type: step, button: 0 }));
      const move = position && { type: 'pointerMove', x: position[0], y: position[1], duration: 0 };
      return ask('/actions', {
        actions: [
          {
            type: 'pointer',
            id: 'mouse',
            actions: { move: [move], click: [move, down, up], down: [down], up: [up] }[type],
          },
        ],
      });
    },
  };
  return launcher;
}
