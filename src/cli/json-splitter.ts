/**
 * Cuts a stream into JSON objects, which may span lines or share one. Anything else is cut at its line's end, as is
 * an object with an unclosed string, so that one bad message does not swallow the next.
 */
export class JsonSplitter {
  private pending = '';
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  feed(chunk: string): string[] {
    const messages: string[] = [];
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      if (!this.endsMessage(chunk[index])) continue;
      const message = (this.pending + chunk.slice(start, index + 1)).trim();
      if (message !== '') messages.push(message);
      this.pending = '';
      this.depth = 0;
      this.isInString = this.isEscaped = false;
      start = index + 1;
    }
    this.pending += chunk.slice(start);
    return messages;
  }

  private endsMessage(char: string): boolean {
    if (char === '\n') return this.depth === 0 || this.isInString;
    if (this.isEscaped) this.isEscaped = false;
    else if (char === '\\') this.isEscaped = this.isInString;
    else if (char === '"') this.isInString = !this.isInString;
    else if (!this.isInString && char === '{') this.depth++;
    else if (!this.isInString && char === '}') return --this.depth <= 0;
    return false;
  }
}
