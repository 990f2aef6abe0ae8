import { decodeName } from '../../abi/name-encoding';
import { Annotation } from '../../model/annotations';
import { stringConstant } from '../../model/constants';
import type { ClassSymbol } from '../../model/symbols';
import { type Expr, SeqLiteral } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import { arrayElement } from '../../types/standard';
import { literal, newInstance, refTo, selectName, uninitialized } from '../../types/tree-builders';
import { deprecation, throwsAnnotation } from '../java-symbols';
import type { JavaClass } from './java-class';
import { SignatureReader } from './signatures';

/** The annotations among some attributes. A deprecated definition also gets Scala's `@deprecated`. */
export function readAnnotations(home: JavaClass, attributes: number): Annotation[] {
  const { file } = home;
  const annotations = file.attribute(attributes, 'Deprecated') < 0 ? [] : [deprecation(home.cx, NO_SPAN)];
  const thrown = file.attribute(attributes, 'Exceptions');
  for (const name of thrown < 0 ? [] : file.classNames(thrown))
    annotations.push(throwsAnnotation(home.cx, () => home.classNamed(name).ref, NO_SPAN));
  for (const name of ['RuntimeVisibleAnnotations', 'RuntimeInvisibleAnnotations']) {
    const start = file.attribute(attributes, name);
    if (start < 0) continue;
    const reader = new ElementReader(home, start + 2);
    for (let count = file.u2(start); count > 0; count--) {
      const { at } = reader;
      annotations.push(
        new Annotation(
          () => new ElementReader(home, at).readClass(),
          () => new ElementReader(home, at).readAnnotation(),
        ),
      );
      reader.skipAnnotation();
    }
  }
  return annotations;
}

/** Reads the structures of the JVM specification's section 4.7.16. */
class ElementReader {
  constructor(
    private readonly home: JavaClass,
    public at: number,
  ) {}

  readClass(): ClassSymbol {
    return this.home.classNamed(this.home.file.utf8(this.u2()).slice(1, -1));
  }

  /** An element that is left to its default is `uninitialized`, as in trees read from TASTy. */
  readAnnotation(): Expr {
    const { cx, file } = this.home;
    const cls = this.readClass();
    const values = new Map<string, number>();
    for (let count = this.u2(); count > 0; count--) {
      values.set(decodeName(file.utf8(this.u2())), this.at);
      this.skipValue();
    }
    const signature = cls.primaryConstructor?.info;
    if (signature?.kind !== TypeKind.Method) return file.damaged(`${cls.fullName} is not an annotation`);
    const args = signature.paramNames.map((name, index) => {
      const at = values.get(name);
      if (at !== undefined) return new ElementReader(this.home, at).readValue(signature.paramTypes[index]);
      return uninitialized(cx, NO_SPAN);
    });
    return newInstance(cx, cls.ref, args, NO_SPAN);
  }

  skipAnnotation(): void {
    this.at += 2;
    for (let count = this.u2(); count > 0; count--) {
      this.at += 2;
      this.skipValue();
    }
  }

  private readValue(type: Type): Expr {
    const { cx, file } = this.home;
    const tag = this.tag();
    switch (tag) {
      case 's':
        return literal(cx, stringConstant(file.utf8(this.u2())), NO_SPAN);
      case 'c':
        return literal(
          cx,
          { tag: 'Class', value: new SignatureReader(this.home, file.utf8(this.u2())).readParent() },
          NO_SPAN,
        );
      case 'e': {
        const statics = this.readClass().companion?.sourceModule ?? file.damaged('an annotation names an unknown enum');
        return selectName(cx, refTo(cx, statics.ref, NO_SPAN), decodeName(file.utf8(this.u2())));
      }
      case '@':
        return this.readAnnotation();
      case '[': {
        const element = arrayElement(cx, type) ?? type;
        return new SeqLiteral(
          Array.from({ length: this.u2() }, () => this.readValue(element)),
          element,
          type,
          NO_SPAN,
        );
      }
      default:
        return literal(cx, file.constant(this.u2(), tag), NO_SPAN);
    }
  }

  private skipValue(): void {
    const tag = this.tag();
    if (tag === '@') this.skipAnnotation();
    else if (tag === '[') for (let count = this.u2(); count > 0; count--) this.skipValue();
    else this.at += tag === 'e' ? 4 : 2;
  }

  private tag(): string {
    return String.fromCharCode(this.home.file.u1(this.at++));
  }

  private u2(): number {
    this.at += 2;
    return this.home.file.u2(this.at - 2);
  }
}
