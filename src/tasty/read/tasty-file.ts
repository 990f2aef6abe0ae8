import { DiagnosticError } from '../../diagnostics/diagnostic';
import { defaultGetterName, moduleClassName, type Name } from '../../model/names';
import { fingerprint, TOOL } from '../fingerprint';
import { AttributeTag, MAGIC, MAJOR_VERSION, MINOR_VERSION, NameTag } from '../format';
import { damagedTasty, unreadableVersion } from '../messages';
import { Cursor } from './cursor';

/** What tells overloads apart. A number among `params` is the length of a list of type parameters. */
export interface NameSignature {
  readonly targetName: Name;
  readonly params: readonly (string | number)[];
  readonly result: string;
}

const NOT_ASCII = /[\x80-\xff]/;

/** The names and sections of one file. It holds no symbols, so compilations can share it. */
export class TastyFile {
  readonly trees: Uint8Array;
  readonly positions: Uint8Array | null;
  readonly sourcePath: string | null = null;
  private attributes = 0;
  private readonly nameStarts: number[] = [];
  /** The file up to the end of its names, with one character for each byte. Slicing it is cheaper than decoding. */
  private readonly nameText: string;
  private readonly names: (Name | undefined)[];

  constructor(
    readonly path: string,
    private readonly bytes: Buffer,
  ) {
    const { cursor, tool, uuid } = this.readHeader();
    const namesEnd = cursor.end();
    const nameTable = bytes.subarray(cursor.at, namesEnd);
    while (cursor.at < namesEnd) {
      this.nameStarts.push(cursor.at++);
      const nameEnd = cursor.end();
      cursor.at = Math.max(nameEnd, cursor.at);
    }
    this.nameText = bytes.toString('latin1', 0, namesEnd);
    this.names = new Array<Name | undefined>(this.nameStarts.length);
    const sections = this.readSections(cursor);
    this.trees = sections.get('ASTs') ?? this.damaged('it has no trees');
    // Damage can leave trees that are well formed and wrong. A jar has checksums, but a folder has only this.
    if (tool === TOOL && !uuid.equals(fingerprint([nameTable, this.trees]))) this.damaged('its checksum is wrong');
    this.positions = sections.get('Positions') ?? null;
    const attributes = new Cursor(sections.get('Attributes') ?? new Uint8Array(), 0);
    while (attributes.at < attributes.bytes.length) {
      const tag: AttributeTag = attributes.bytes[attributes.at++];
      if (tag === AttributeTag.SOURCEFILE) this.sourcePath = this.name(attributes.nat());
      else if (tag > AttributeTag.SOURCEFILE) attributes.nat();
      else this.attributes |= 1 << tag;
    }
  }

  has(attribute: AttributeTag): boolean {
    return (this.attributes & (1 << attribute)) !== 0;
  }

  damaged(reason: string): never {
    throw new DiagnosticError(damagedTasty(this.path, reason));
  }

  /** Of a signed name, the name alone. */
  name(index: number): Name {
    return (this.names[index] ??= this.readName(index));
  }

  nameTag(index: number): NameTag {
    return this.bytes[this.nameStarts[index]];
  }

  signature(index: number): NameSignature | null {
    const tag = this.nameTag(index);
    if (tag !== NameTag.SIGNED && tag !== NameTag.TARGETSIGNED) return null;
    const cursor = new Cursor(this.bytes, this.nameStarts[index] + 1);
    const end = cursor.end();
    const original = this.name(cursor.nat());
    const targetName = tag === NameTag.TARGETSIGNED ? this.name(cursor.nat()) : original;
    const result = this.name(cursor.nat());
    const params: (string | number)[] = [];
    while (cursor.at < end) {
      const param = cursor.int();
      params.push(param < 0 ? -param : this.name(param));
    }
    return { targetName, params, result };
  }

  private readHeader(): { cursor: Cursor; tool: string; uuid: Buffer } {
    if (this.bytes.length < 24 || this.bytes.readUInt32BE(0) !== MAGIC) this.damaged('it does not start as TASTy does');
    const cursor = new Cursor(this.bytes, 4);
    const major = cursor.nat();
    const minor = cursor.nat();
    const isExperimental = cursor.nat() !== 0;
    const toolEnd = cursor.end();
    const tool = this.bytes.toString('utf8', cursor.at, toolEnd);
    if (major !== MAJOR_VERSION || minor > MINOR_VERSION || isExperimental) {
      throw new DiagnosticError(unreadableVersion(this.path, `${major}.${minor}`, tool, isExperimental));
    }
    const UUID_LENGTH = 16;
    cursor.at = toolEnd + UUID_LENGTH;
    return { cursor, tool, uuid: this.bytes.subarray(toolEnd, cursor.at) };
  }

  private readSections(cursor: Cursor): Map<string, Uint8Array> {
    const sections = new Map<string, Uint8Array>();
    const { buffer, byteOffset, length: size } = this.bytes;
    while (cursor.at < size) {
      const name = this.name(cursor.nat());
      const length = cursor.nat();
      if (cursor.at + length > size) this.damaged('it is cut short');
      sections.set(name, new Uint8Array(buffer, byteOffset + cursor.at, length));
      cursor.at += length;
    }
    return sections;
  }

  /** The accessor of `lib$Open$$secret` is `lib$Open$$inline$secret`. */
  private withLastPartPrefixed(prefix: string, index: number): Name {
    if (this.nameTag(index) !== NameTag.EXPANDED) return prefix + this.name(index);
    const cursor = new Cursor(this.bytes, this.nameStarts[index] + 1);
    cursor.end();
    return `${this.name(cursor.nat())}$$${prefix}${this.name(cursor.nat())}`;
  }

  private readName(index: number): Name {
    if (index >= this.nameStarts.length) this.damaged('it refers to a name that it does not have');
    const cursor = new Cursor(this.bytes, this.nameStarts[index] + 1);
    const end = cursor.end();
    const tag = this.nameTag(index);
    if (tag === NameTag.UTF8) {
      const text = this.nameText.slice(cursor.at, end);
      return NOT_ASCII.test(text) ? this.bytes.toString('utf8', cursor.at, end) : text;
    }
    const part = (): Name => {
      const ref = cursor.nat();
      return ref < index ? this.name(ref) : this.damaged('a name is made of itself');
    };
    const firstIndex = cursor.fork().nat();
    const first = part();
    switch (tag) {
      case NameTag.QUALIFIED:
        return `${first}.${part()}`;
      case NameTag.EXPANDED:
        return `${first}$$${part()}`;
      case NameTag.EXPANDPREFIX:
        return `${first}$${part()}`;
      case NameTag.UNIQUE: {
        const number = cursor.nat();
        return `${cursor.at < end ? part() : ''}${first}${number}`;
      }
      case NameTag.DEFAULTGETTER:
        return defaultGetterName(first, cursor.nat());
      case NameTag.SUPERACCESSOR:
        return this.withLastPartPrefixed('super$', firstIndex);
      case NameTag.INLINEACCESSOR:
        return this.withLastPartPrefixed('inline$', firstIndex);
      case NameTag.BODYRETAINER:
        return `${first}$retainedBody`;
      case NameTag.OBJECTCLASS:
        return moduleClassName(first);
      case NameTag.SIGNED:
      case NameTag.TARGETSIGNED:
        return first;
      default:
        return this.damaged('it has an unknown sort of name');
    }
  }
}
