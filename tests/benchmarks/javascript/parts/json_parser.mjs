// A recursive-descent parser for JSON, without the \u escape. Objects become Maps.

export function parseJson(text) {
  const parser = new Parser(text);
  const root = parser.readValue();
  if (parser.cursor < text.length) parser.complain('the end');
  return root;
}

class Parser {
  constructor(document) {
    this.document = document;
    this.cursor = 0;
  }

  complain(wanted) {
    throw new Error(`expected ${wanted} at ${this.cursor}`);
  }

  current() {
    return this.cursor < this.document.length ? this.document[this.cursor] : '\0';
  }

  /** Characters are ordered by their codes, since ordering them as strings is slow. */
  currentCode() {
    return this.cursor < this.document.length ? this.document.charCodeAt(this.cursor) : 0;
  }

  accept(c) {
    if (this.current() !== c) return false;
    this.cursor++;
    return true;
  }

  demand(c) {
    if (!this.accept(c)) this.complain(c);
  }

  skipBlanks() {
    while (this.accept(' ') || this.accept('\n'));
  }

  skipDigits() {
    const start = this.cursor;
    while (this.currentCode() >= 0x30 && this.currentCode() <= 0x39) this.cursor++;
    if (this.cursor === start) this.complain('a digit');
  }

  readValue() {
    this.skipBlanks();
    const json = this.readBareValue();
    this.skipBlanks();
    return json;
  }

  readBareValue() {
    switch (this.current()) {
      case '"': return this.readString();
      case '{': return this.readObject();
      case '[': return this.readArray();
      case 't': return this.readWord('true', true);
      case 'f': return this.readWord('false', false);
      case 'n': return this.readWord('null', null);
      default: return this.readNumber();
    }
  }

  readWord(word, meaning) {
    for (const c of word) this.demand(c);
    return meaning;
  }

  readNumber() {
    const start = this.cursor;
    this.accept('-');
    this.skipDigits();
    if (this.accept('.')) this.skipDigits();
    if (this.accept('e')) {
      this.accept('-');
      this.skipDigits();
    }
    return Number(this.document.slice(start, this.cursor));
  }

  readString() {
    this.demand('"');
    let text = this.readPlainText();
    while (this.accept('\\')) text += this.readEscape() + this.readPlainText();
    this.demand('"');
    return text;
  }

  readPlainText() {
    const start = this.cursor;
    for (let c = this.currentCode(); c !== 0x22 && c !== 0x5c && c >= 0x20; c = this.currentCode()) {
      this.cursor++;
    }
    return this.document.slice(start, this.cursor);
  }

  readEscape() {
    if (this.accept('n')) return '\n';
    if (this.accept('t')) return '\t';
    if (this.accept('"')) return '"';
    if (this.accept('\\')) return '\\';
    return this.complain('an escape');
  }

  readSequence(opening, closing, readItem) {
    this.demand(opening);
    this.skipBlanks();
    if (this.accept(closing)) return;
    do readItem(); while (this.accept(','));
    this.demand(closing);
  }

  readArray() {
    const found = [];
    this.readSequence('[', ']', () => found.push(this.readValue()));
    return found;
  }

  readObject() {
    const found = new Map();
    this.readSequence('{', '}', () => {
      this.skipBlanks();
      const name = this.readString();
      this.skipBlanks();
      this.demand(':');
      found.set(name, this.readValue());
    });
    return found;
  }
}
