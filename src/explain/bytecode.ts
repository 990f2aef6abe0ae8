// Lists the instructions of an emitted class, each with its source line.
import * as Jvm from 'java-class-tools';
import { ClassFile } from '../classpath/java/class-file';
import { showConstant } from '../model/show';

export interface Instruction {
  readonly offset: number;
  /** Null before the first entry of the line table. */
  readonly line: number | null;
  readonly text: string;
}

/** An entry of the constant pool. Which fields it has depends on its tag. */
type Entry = Jvm.ClassInfo & Jvm.MethodRefInfo & Jvm.NameAndTypeInfo & Jvm.InvokeDynamicInfo & Jvm.MethodHandleInfo;

const MNEMONICS = new Map(Object.entries(Jvm.Opcode).map(([name, opcode]) => [opcode, name.toLowerCase()]));
const ARRAY_TYPES = ['boolean', 'char', 'float', 'double', 'byte', 'short', 'int', 'long'];
const FIRST_ARRAY_TYPE = 4;
const TAKES_ENTRY = /^(ldc2?_w|(get|put)(static|field)|invoke\w+|new|anewarray|checkcast|instanceof|multianewarray)$/;

/** The code of each method that has any, by name and descriptor. */
export function disassemble(path: string, bytes: Uint8Array): Map<string, Instruction[]> {
  const listing = new Listing(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  return listing.methods();
}

class Listing {
  private readonly structure: Jvm.JavaClassFile;
  /** Decodes the texts and numbers, which java-class-tools leaves as bytes. */
  private readonly file: ClassFile;

  constructor(path: string, bytes: Buffer) {
    this.structure = new Jvm.JavaClassFileReader().read(new Uint8Array(bytes));
    this.file = new ClassFile(path, bytes);
  }

  methods(): Map<string, Instruction[]> {
    const methods = new Map<string, Instruction[]>();
    for (const method of this.structure.methods) {
      const code = this.attribute<Jvm.CodeAttributeInfo>(method.attributes, 'Code');
      if (code)
        methods.set(this.file.utf8(method.name_index) + this.file.utf8(method.descriptor_index), this.list(code));
    }
    return methods;
  }

  private attribute<T extends Jvm.AttributeInfo>(
    attributes: readonly Jvm.AttributeInfo[],
    name: string,
  ): T | undefined {
    return attributes.find((attribute): attribute is T => this.file.utf8(attribute.attribute_name_index) === name);
  }

  private list(code: Jvm.CodeAttributeInfo): Instruction[] {
    const table = this.attribute<Jvm.LineNumberTableAttributeInfo>(code.attributes, 'LineNumberTable');
    const lines = new Map(table?.line_number_table.map((entry) => [entry.start_pc, entry.line_number]));
    let next = 0;
    let line: number | null = null;
    return Jvm.InstructionParser.fromBytecode([...code.code]).map(({ opcode, operands }) => {
      const offset = next;
      const name = MNEMONICS.get(opcode) ?? String(opcode);
      const padding = name.endsWith('switch') ? 3 - (offset % 4) : 0;
      next += 1 + padding + operands.length;
      line = lines.get(offset) ?? line;
      return { offset, line, text: `${name} ${this.operands(name, Buffer.from(operands), offset)}`.trimEnd() };
    });
  }

  private operands(name: string, bytes: Buffer, offset: number): string {
    if (TAKES_ENTRY.test(name)) return this.show(bytes.readUInt16BE(0));
    if (name.endsWith('switch')) return showSwitch(name, bytes, offset);
    if (/^(if|goto|jsr)/.test(name)) return String(offset + bytes.readIntBE(0, bytes.length));
    switch (name) {
      case 'ldc':
        return this.show(bytes[0]);
      case 'bipush':
      case 'sipush':
        return String(bytes.readIntBE(0, bytes.length));
      case 'iinc':
        return `${bytes[0]}, ${bytes.readInt8(1)}`;
      case 'newarray':
        return ARRAY_TYPES[bytes[0] - FIRST_ARRAY_TYPE];
      case 'wide': {
        const increment = bytes.length > 3 ? `, ${bytes.readInt16BE(3)}` : '';
        return `${MNEMONICS.get(bytes[0])} ${bytes.readUInt16BE(1)}${increment}`;
      }
      default:
        return bytes.join(', ');
    }
  }

  private show(index: number): string {
    const { file } = this;
    const entry = this.structure.constant_pool[index] as Entry;
    switch (entry.tag) {
      case Jvm.ConstantType.CLASS:
        return file.className(index);
      case Jvm.ConstantType.STRING:
        return showConstant(file.constant(index, 'Ljava/lang/String;'));
      case Jvm.ConstantType.INTEGER:
        return showConstant(file.constant(index, 'I'));
      case Jvm.ConstantType.LONG:
        return showConstant(file.constant(index, 'J'));
      case Jvm.ConstantType.FLOAT:
        return showConstant(file.constant(index, 'F'));
      case Jvm.ConstantType.DOUBLE:
        return showConstant(file.constant(index, 'D'));
      case Jvm.ConstantType.NAME_AND_TYPE:
        return `${file.utf8(entry.name_index)}:${file.utf8(entry.descriptor_index)}`;
      case Jvm.ConstantType.METHOD_TYPE:
        return file.utf8(entry.descriptor_index);
      case Jvm.ConstantType.METHOD_HANDLE:
        return this.show(entry.reference_index);
      case Jvm.ConstantType.INVOKE_DYNAMIC:
        return this.show(entry.name_and_type_index) + this.bootstrapTarget(entry.bootstrap_method_attr_index);
      default:
        return `${file.className(entry.class_index)}.${this.show(entry.name_and_type_index)}`;
    }
  }

  /** The body of a lambda, or the recipe of a concatenation. */
  private bootstrapTarget(index: number): string {
    const { attributes, constant_pool: pool } = this.structure;
    const method = this.attribute<Jvm.BootstrapMethodsAttributeInfo>(attributes, 'BootstrapMethods')?.bootstrap_methods[
      index
    ];
    const telling = [Jvm.ConstantType.METHOD_HANDLE, Jvm.ConstantType.STRING];
    const target = method?.bootstrap_arguments.find((argument) => telling.some((tag) => tag === pool[argument]?.tag));
    return target === undefined ? '' : ` with ${this.show(target)}`;
  }
}

function showSwitch(name: string, bytes: Buffer, offset: number): string {
  const word = (index: number): number => bytes.readInt32BE(4 * index);
  const cases =
    name === 'tableswitch'
      ? Array.from({ length: word(2) - word(1) + 1 }, (_, at) => `${word(1) + at}: ${offset + word(3 + at)}`)
      : Array.from({ length: word(1) }, (_, at) => `${word(2 + 2 * at)}: ${offset + word(3 + 2 * at)}`);
  return `{ ${[...cases, `default: ${offset + word(0)}`].join(', ')} }`;
}
