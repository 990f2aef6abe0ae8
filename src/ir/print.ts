// The IR as text, in a notation close to Java's.
import { accessWords, BOOLEAN, Dispatch, type FieldRef, JvmType, MethodRef, VOID } from '../abi/jvm-types';
import { isSkip } from './builders';
import type { IrClass, IrMethod } from './classes';
import { type Const, type Invoke, type Label, type Local, type Node, NodeKind } from './nodes';

export function showClass(cls: IrClass): string {
  const parents = [cls.superclass, ...cls.interfaces].join(', ');
  const fields = cls.fields.map((field) => [...accessWords(field.access, 'field'), field.type, field.name].join(' '));
  const head = [...accessWords(cls.access, 'class'), 'class', cls.type, 'extends', parents].join(' ');
  return `${head} ${braces([...fields, ...cls.methods.map(showMethod)])}`;
}

function showMethod({ access, name, signature, code }: IrMethod): string {
  const printer = new Printer();
  const params = code === null ? signature.params : code.params.map((param) => printer.declare(param));
  const head = [...accessWords(access, 'method'), signature.result, `${name}(${params.join(', ')})`].join(' ');
  return code === null ? head : `${head} = ${printer.show(code.body)}`;
}

export function showNode(node: Node): string {
  return new Printer().show(node);
}

function braces(lines: readonly string[]): string {
  return `{\n${lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}\n`).join('')}}`;
}

function showConst({ value, type }: Const): string {
  if (type === VOID) return '()';
  if (type === BOOLEAN) return String(value === 1);
  if (value instanceof JvmType) return `${value}.class`;
  return typeof value === 'string' ? JSON.stringify(value) : typeof value === 'bigint' ? `${value}L` : String(value);
}

class Printer {
  private readonly names = new Map<Local | Label, string>();
  private readonly uses = new Map<string, number>();

  declare(local: Local): string {
    return `${local.type} ${this.name(local)}`;
  }

  show(node: Node): string {
    switch (node.kind) {
      case NodeKind.Const:
        return showConst(node);
      case NodeKind.Load:
        return this.name(node.local);
      case NodeKind.Let:
        return `${this.declare(node.local)} = ${this.show(node.value)}`;
      case NodeKind.Store:
        return `${this.name(node.local)} = ${this.show(node.value)}`;
      case NodeKind.GetField:
        return this.field(node.receiver, node.field);
      case NodeKind.PutField:
        return `${this.field(node.receiver, node.field)} = ${this.show(node.value)}`;
      case NodeKind.Invoke:
        return this.invoke(node);
      case NodeKind.InvokeDynamic: {
        const targets = node.constants.filter((constant) => constant instanceof MethodRef).map(({ name }) => name);
        return `dynamic ${node.type}.${node.name}[${targets.join(', ')}](${this.list(node.args)})`;
      }
      case NodeKind.New:
        return `new ${node.init.owner}(${this.list(node.args)})`;
      case NodeKind.NewArray:
        return `new ${node.element}[${this.show(node.length)}]`;
      case NodeKind.ArrayLiteral:
        return `new ${node.element}[] {${this.list(node.elements)}}`;
      case NodeKind.ArrayLoad:
        return `${this.show(node.array)}[${this.show(node.index)}]`;
      case NodeKind.ArrayStore:
        return `${this.show(node.array)}[${this.show(node.index)}] = ${this.show(node.value)}`;
      case NodeKind.ArrayLength:
        return `${this.show(node.array)}.length`;
      case NodeKind.Negate:
        return `-${this.show(node.operand)}`;
      case NodeKind.Not:
        return `!${this.show(node.operand)}`;
      case NodeKind.Arithmetic:
      case NodeKind.Compare:
        return `(${this.show(node.left)} ${node.operator} ${this.show(node.right)})`;
      case NodeKind.Convert:
      case NodeKind.Cast:
        return `((${node.type}) ${this.show(node.operand)})`;
      case NodeKind.InstanceOf:
        return `(${this.show(node.operand)} instanceof ${node.tested})`;
      case NodeKind.Concat:
        return `concat(${this.list(node.parts)})`;
      case NodeKind.Block:
        return braces([...node.stats, node.result].filter((stat) => !isSkip(stat)).map((stat) => this.show(stat)));
      case NodeKind.If: {
        const head = `if (${this.show(node.condition)}) ${this.show(node.thenBranch)}`;
        return isSkip(node.elseBranch) ? head : `${head} else ${this.show(node.elseBranch)}`;
      }
      case NodeKind.Labeled:
        return `${this.name(node.label)}: ${this.show(node.body)}`;
      case NodeKind.Break:
        return `break[${this.name(node.label)}] ${this.show(node.value)}`;
      case NodeKind.While:
        return `while (${this.show(node.condition)}) ${this.show(node.body)}`;
      case NodeKind.Switch: {
        const cases = node.cases.map(({ keys, body }) => `case ${keys.join(', ')} -> ${this.show(body)}`);
        return `switch (${this.show(node.selector)}) ${braces([...cases, `default -> ${this.show(node.otherwise)}`])}`;
      }
      case NodeKind.Try: {
        const body = this.show(node.body);
        const catches = node.catches.map((each) => ` catch (${this.declare(each.exception)}) ${this.show(each.body)}`);
        return `try ${body}${catches.join('')}${node.finalizer ? ` finally ${this.show(node.finalizer)}` : ''}`;
      }
      case NodeKind.Synchronized:
        return `synchronized (${this.show(node.monitor)}) ${this.show(node.body)}`;
      case NodeKind.Throw:
        return `throw ${this.show(node.exception)}`;
      case NodeKind.Return:
        return `return ${this.show(node.value)}`;
    }
  }

  private list(nodes: readonly Node[]): string {
    return nodes.map((node) => this.show(node)).join(', ');
  }

  private field(receiver: Node | null, field: FieldRef): string {
    return `${receiver === null ? field.owner : this.show(receiver)}.${field.name}`;
  }

  private invoke({ method, args }: Invoke): string {
    if (method.dispatch === Dispatch.Static) return `${method.owner}.${method.name}(${this.list(args)})`;
    const exact = method.dispatch === Dispatch.Special ? `${method.owner}::` : '';
    return `${this.show(args[0])}.${exact}${method.name}(${this.list(args.slice(1))})`;
  }

  /** Numbers the locals and labels that share a name. */
  private name(named: Local | Label): string {
    let name = this.names.get(named);
    if (name === undefined) {
      const count = (this.uses.get(named.name) ?? 0) + 1;
      this.uses.set(named.name, count);
      this.names.set(named, (name = count === 1 && named.name !== '' ? named.name : `${named.name}%${count}`));
    }
    return name;
  }
}
