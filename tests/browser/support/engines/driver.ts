/** A running browser with one tab: the little that differs from engine to engine. */
export type Driver = {
  /** Starts to load an address. */
  navigate(url: string): Promise<void>;
  /** Runs a script in the page and awaits it. It must give a string. */
  run(script: string): Promise<string>;
  /** A real click, at a point of the viewport. */
  click(x: number, y: number): Promise<void>;
  /** Real key presses, to whatever has the focus. */
  type(text: string): Promise<void>;
  press(key: Key): Promise<void>;
  screenshot(path: string): Promise<void>;
  /** The page as an A4 PDF. WebKit's driver cannot print. */
  print?(): Promise<Uint8Array>;
  /** Answers the browser's question about where to save a download, if it is asking. */
  acceptDownload?(): Promise<void>;
  /** Gives the page back the room that the browser's list of downloads took. */
  afterDownload?(): Promise<void>;
  /** SIGKILL for every process of the browser. */
  kill(): Promise<void>;
};

export type Key = 'Enter' | 'Escape' | 'Backspace' | 'Tab';

export type Launch = { profile: string; downloads: string; width: number; height: number };

/** The discard port, on loopback: as a proxy, it keeps a browser from reaching anything but the test's server. */
export const CLOSED_PROXY = { host: '127.0.0.1', port: 9 };

export const ENVIRONMENT = { TZ: 'Europe/Rome' };
