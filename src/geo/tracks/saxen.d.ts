// The package ships no types. These are the parts of it that xml.ts uses.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handler: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: 'closeTag' | 'text' | 'cdata', handler: (text: string) => void): void;
    on(event: 'error', handler: (error: Error, context: () => { line: number }) => void): void;
    parse(xml: string): void;
  }
}
