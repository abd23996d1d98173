// A client for WebKit's remote inspector, just enough to run scripts in a page. The messages are
// those of Source/JavaScriptCore/inspector/protocol/{Target,Runtime,Page}.json in WebKit.
import { once } from 'node:events';
import { until } from './processes.ts';

type Result = {
  result: { objectId?: string; value?: string; description?: string };
  wasThrown?: boolean;
  dataURL?: string;
};
type Reply = { error?: { message: string }; result?: Result };

type Inspector = {
  run(script: string): Promise<string>;
  /** The viewport, as a PNG. */
  snapshot(width: number, height: number): Promise<Buffer>;
};

/** The browser closes the connection on a message of over 128 kB, and escaping can make a script much longer. */
const LONGEST_SCRIPT = 15_000;

/** Connects to the one page of the browser that listens at `address`. */
export async function connectInspector(address: string): Promise<Inspector> {
  const path = await until(
    "WebKit's inspector",
    async () => /\/socket\/\d+\/\d+\/WebPage/.exec(await (await fetch(`http://${address}/`)).text())?.[0],
    120_000,
  );
  const socket = new WebSocket(`ws://${address}${path}`);
  const waiting = new Map<number, (reply: Reply) => void>();
  let target: string | undefined;
  let lastId = 0;

  const abandon = (message: string): void => {
    for (const answer of waiting.values()) answer({ error: { message } });
    waiting.clear();
  };
  socket.onclose = () => abandon('The browser has gone');
  socket.onmessage = ({ data }) => {
    const { id, error, method, params } = JSON.parse(data);
    if (error) waiting.get(id)?.({ error });
    if (method === 'Target.dispatchMessageFromTarget') {
      const reply = JSON.parse(params.message);
      waiting.get(reply.id)?.(reply);
    } else if (method === 'Target.targetCreated') {
      const { type, isProvisional, targetId } = params.targetInfo;
      if (type === 'page' && !isProvisional) target = targetId;
    } else if (method === 'Target.didCommitProvisionalTarget') {
      // A navigation can move the page to another process.
      target = params.newTargetId;
      abandon('The page has gone');
    }
  };
  await once(socket, 'open');
  await until("WebKit's page", () => target);

  async function send(method: string, params: object): Promise<Result> {
    const id = ++lastId;
    const message = JSON.stringify({ id, method, params });
    const reply = await new Promise<Reply>((resolve) => {
      if (socket.readyState !== WebSocket.OPEN)
        return resolve({ error: { message: 'The browser has gone' } });
      waiting.set(id, resolve);
      socket.send(
        JSON.stringify({ id, method: 'Target.sendMessageToTarget', params: { targetId: target, message } }),
      );
    });
    waiting.delete(id);
    if (reply.error) throw new Error(reply.error.message);
    if (reply.result!.wasThrown) throw new Error(reply.result!.result.description);
    return reply.result!;
  }

  /** Gives a short script that runs the long one. The page's policy does not bind the inspector's `eval`. */
  async function sendInPieces(script: string): Promise<string> {
    for (let start = 0; start < script.length; start += LONGEST_SCRIPT) {
      const piece = JSON.stringify(script.slice(start, start + LONGEST_SCRIPT));
      await send('Runtime.evaluate', {
        expression: `void (window.longScript ${start ? '+=' : '='} ${piece})`,
      });
    }
    return 'eval(window.longScript)';
  }

  return {
    async run(script) {
      const expression = script.length > LONGEST_SCRIPT ? await sendInPieces(script) : script;
      const { objectId, value } = (await send('Runtime.evaluate', { expression })).result;
      if (!objectId) return value!;
      return (await send('Runtime.awaitPromise', { promiseObjectId: objectId })).result.value!;
    },
    async snapshot(width, height) {
      const area = { x: 0, y: 0, width, height, coordinateSystem: 'Viewport' };
      return Buffer.from((await send('Page.snapshotRect', area)).dataURL!.split(',')[1], 'base64');
    },
  };
}
