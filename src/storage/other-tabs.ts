export type OtherTabs = { tell: () => void; close: () => void };

/** Lets the tabs that show one diary tell each other that it has changed. The database says how. */
export function otherTabs(slot: string, onChange: () => void): OtherTabs {
  let channel: BroadcastChannel | undefined = new BroadcastChannel(`diario-di-sala:${slot}`);
  channel.onmessage = onChange;
  return {
    tell: () => channel?.postMessage(null),
    close() {
      channel?.close();
      channel = undefined;
    },
  };
}
