import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Driver, Key } from './driver.ts';
import { until } from './processes.ts';
import { launchChromium, launchFirefox } from './puppeteer.ts';
import { aim, describe, queryOf, type Target } from './target.ts';
import { launchWebKit } from './webkit.ts';

const LAUNCHERS = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };

export type Engine = keyof typeof LAUNCHERS;

/** WebKitGTK exists on Linux only. */
export const runsHere = (engine: Engine): boolean => engine !== 'webkit' || process.platform === 'linux';

type Size = { width: number; height: number };

/** A phone-sized browser with one tab, and a profile on disk that outlives a kill. */
export class Device {
  readonly engine: Engine;
  /** Holds the profile and the downloads. */
  readonly folder = mkdtempSync(join(tmpdir(), 'diario-device-'));
  readonly profile = join(this.folder, 'profile');
  readonly #downloads = join(this.folder, 'downloads');
  readonly #size: Size;
  #running?: Driver;

  private constructor(engine: Engine, size: Size) {
    this.engine = engine;
    this.#size = size;
    for (const folder of [this.profile, this.#downloads]) mkdirSync(folder);
  }

  static async open(engine: Engine, size: Size = { width: 360, height: 740 }): Promise<Device> {
    const device = new Device(engine, size);
    await device.start();
    return device;
  }

  get #driver(): Driver {
    if (!this.#running) throw new Error('The browser is not running. Call start().');
    return this.#running;
  }

  /** Starts the browser again after a kill, on the same profile. */
  async start(): Promise<void> {
    const launch = { profile: this.profile, downloads: this.#downloads, ...this.#size };
    this.#running ??= await LAUNCHERS[this.engine](launch);
  }

  /** Kills every process of the browser, with no warning. */
  async kill(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    await running?.kill();
  }

  /** Ends the browser, and deletes its profile and downloads. */
  async close(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Calls a function in the page. Its arguments and its result travel as JSON. */
  async evaluate<A extends unknown[], R>(script: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    const call = `(${script})(...${JSON.stringify(args)})`;
    const answer = this.#driver.run(`(async () => JSON.stringify({ value: await ${call} }))()`);
    // A page that is left half-way through a script never answers.
    const silence = setTimeout(60_000, undefined, { ref: false });
    const json = await Promise.race([answer, silence]);
    if (json === undefined) throw new Error('The page did not answer.');
    return JSON.parse(json).value;
  }

  /** Waits until a function in the page gives something truthy, across navigations. */
  waitFor<A extends unknown[], R>(script: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return until(String(script), () => this.evaluate(script, ...args)) as Promise<Awaited<R>>;
  }

  /** The text of everything that a selector matches, on one line. */
  text(css: string): Promise<string> {
    return this.evaluate(
      (css) =>
        [...document.querySelectorAll<HTMLElement>(css)]
          .map((element) => element.innerText)
          .join(' ')
          .replace(/\s+/g, ' ')
          .trim(),
      css,
    );
  }

  async waitForText(css: string, expected: string | RegExp, timeout?: number): Promise<void> {
    const shows = async (): Promise<true> => {
      const text = await this.text(css);
      if (typeof expected === 'string' ? text.includes(expected) : expected.test(text)) return true;
      throw new Error(`it shows "${text.slice(0, 500)}"`);
    };
    await until(`${expected} in ${css}`, shows, timeout);
  }

  url(): Promise<string> {
    return this.evaluate(() => location.href);
  }

  /** Does something that leaves the page, and waits for the next one, even if it comes from the page cache. */
  async leaveBy(action: () => Promise<unknown>): Promise<void> {
    const mark = Math.random();
    await this.evaluate((mark) => void Object.assign(window, { leaving: mark }), mark);
    await action();
    await this.waitFor(
      (mark) => Reflect.get(window, 'leaving') !== mark && document.readyState === 'complete',
      mark,
    );
  }

  goto(url: string): Promise<void> {
    return this.leaveBy(() => this.#driver.navigate(url));
  }

  reload(): Promise<void> {
    return this.leaveBy(() => this.#driver.run('void setTimeout(() => location.reload())'));
  }

  /** Goes back one step, which may stay in the page, as when it closes a dialog. */
  async back(): Promise<void> {
    const mark = Math.random();
    await this.evaluate((mark) => {
      Object.assign(window, { goingBack: mark });
      addEventListener('popstate', () => Object.assign(window, { goingBack: undefined }), { once: true });
    }, mark);
    await this.#driver.run('void setTimeout(() => history.back())');
    await this.waitFor(
      (mark) => Reflect.get(window, 'goingBack') !== mark && document.readyState === 'complete',
      mark,
    );
  }

  /** A real tap, once the target is in view, uncovered and still, and the page takes taps. */
  async tap(target: Target): Promise<void> {
    let before = '';
    const { x, y } = await until(describe(target), async () => {
      const point = await this.evaluate(aim, queryOf(target));
      const still = before === (before = JSON.stringify(point));
      if (typeof point === 'string') throw new Error(point);
      return still && point;
    });
    await this.tapAt(x, y);
  }

  /** A real tap at a point of the viewport, at once. */
  tapAt(x: number, y: number): Promise<void> {
    return this.#driver.click(x, y);
  }

  /** Real key presses, to whatever has the focus. */
  type(text: string): Promise<void> {
    return this.#driver.type(text);
  }

  press(key: Key): Promise<void> {
    return this.#driver.press(key);
  }

  /** Taps a field or its label, and types over what it holds. */
  async fill(target: Target, text: string): Promise<void> {
    await this.evaluate(() => (document.activeElement as HTMLElement | null)?.blur());
    await this.tap(target);
    await this.waitFor(() => {
      const field = document.activeElement;
      if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return false;
      field.select();
      return true;
    });
    await (text ? this.type(text) : this.press('Backspace'));
    await this.waitFor((text) => (document.activeElement as HTMLInputElement).value === text, text);
  }

  /** Gives a file to the first file input that a selector matches. The system's picker is not involved. */
  async chooseFile(css: string, path: string): Promise<void> {
    await this.waitFor(
      (css) => !!document.querySelector(css) && !document.querySelector('astro-island[ssr]'),
      css,
    );
    await this.evaluate(
      (css, name, base64) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        const input = document.querySelector<HTMLInputElement>(css)!;
        input.files = transfer.files;
        for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
      },
      css,
      basename(path),
      readFileSync(path, 'base64'),
    );
  }

  /** Does something that downloads a file, and gives the file's path. */
  async download(action: () => Promise<unknown>): Promise<string> {
    await action();
    const arrived = async (): Promise<string | false> => {
      await this.#driver.acceptDownload?.();
      const [name, ...others] = readdirSync(this.#downloads);
      if (!name || others.length > 0 || /^\.|\.(part|crdownload|wkdownload)$/.test(name)) return false;
      return statSync(join(this.#downloads, name)).size > 0 && name;
    };
    const name = await until('a download', arrived, 90_000);
    // Moved away, because a later download of the same name would overwrite it.
    const path = join(mkdtempSync(join(this.folder, 'saved-')), name);
    renameSync(join(this.#downloads, name), path);
    await this.#driver.afterDownload?.();
    return path;
  }

  async screenshot(path: string): Promise<void> {
    return this.#driver.screenshot(path);
  }
}
