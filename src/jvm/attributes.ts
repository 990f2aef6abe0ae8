// The attributes of classes, fields and methods, but for Code. java-class-tools leaves their lengths to us.
import { Access, JvmType } from '../abi/jvm-types';
import type { Nesting } from '../abi/nesting';
import type { AnnotationValue, Declaration, IrAnnotation, IrClass, IrField, IrMethod } from '../ir/classes';
import type { ConstantPool } from './constant-pool';
import { modifiedUtf8 } from './modified-utf8';
import { sourceMap } from './source-map';

export interface Attribute {
  readonly attribute_name_index: number;
  readonly attribute_length: number;
}

/** How a class stands in another. Null for a top-level class. */
export type NestingOf = (type: JvmType) => Nesting | null;

/** Completes `content`, which is cheaper than copying it. */
export function attribute(pool: ConstantPool, name: string, length: number, content: object): Attribute {
  const header = content as { -readonly [Key in keyof Attribute]: number };
  header.attribute_name_index = pool.utf8(name);
  header.attribute_length = length;
  return header;
}

export function fieldAttributes(pool: ConstantPool, field: IrField): Attribute[] {
  const attributes = commonAttributes(pool, field);
  if (field.constantValue !== null) {
    attributes.push(attribute(pool, 'ConstantValue', 2, { constantvalue_index: pool.constant(field.constantValue) }));
  }
  return attributes;
}

export function methodAttributes(pool: ConstantPool, method: IrMethod): Attribute[] {
  const { exceptions, paramNames, paramAnnotations } = method;
  const attributes = commonAttributes(pool, method);
  if (exceptions.length > 0) {
    const content = {
      number_of_exceptions: exceptions.length,
      exception_index_table: exceptions.map((type) => pool.class(type)),
    };
    attributes.push(attribute(pool, 'Exceptions', 2 + 2 * exceptions.length, content));
  }
  if (paramNames.length > 0) {
    const parameters = paramNames.map((name) => ({
      name_index: pool.utf8(name),
      access_flags: name === '$outer' ? Access.Final | Access.Synthetic : Access.Final,
    }));
    attributes.push(
      attribute(pool, 'MethodParameters', 1 + 4 * parameters.length, {
        parameters_count: parameters.length,
        parameters,
      }),
    );
  }
  if (paramAnnotations.length === 0) return attributes;
  for (const isVisible of [true, false]) {
    const lists = paramAnnotations.map((list) => list.filter((annotation) => annotation.isVisible === isVisible));
    if (lists.every((list) => list.length === 0)) continue;
    const writer = new AnnotationWriter(pool);
    const content = { num_parameters: lists.length, parameter_annotations: lists.map((list) => writer.list(list)) };
    attributes.push(
      attribute(pool, `Runtime${isVisible ? 'Visible' : 'Invisible'}ParameterAnnotations`, 1 + writer.length, content),
    );
  }
  return attributes;
}

/** Comes after all members, since it describes the pool that they filled. */
export function classAttributes(pool: ConstantPool, cls: IrClass, nestingOf: NestingOf): Attribute[] {
  const attributes = commonAttributes(pool, cls);
  attributes.push(attribute(pool, 'SourceFile', 2, { sourcefile_index: pool.utf8(cls.sourceFile) }));
  if (cls.inlinedLines.length > 0) {
    const bytes = modifiedUtf8(sourceMap(cls));
    attributes.push(attribute(pool, 'SourceDebugExtension', bytes.length, { debug_extension: bytes }));
  }
  if (cls.enclosingMethod !== null) {
    const { owner, method } = cls.enclosingMethod;
    const index = method === null ? 0 : pool.nameAndType(method.name, method.signature.descriptor);
    attributes.push(attribute(pool, 'EnclosingMethod', 4, { class_index: pool.class(owner), method_index: index }));
  }
  const methods = pool.bootstrapMethods;
  if (methods.length > 0) {
    const length = methods.reduce((sum, method) => sum + 4 + 2 * method.num_bootstrap_arguments, 2);
    attributes.push(
      attribute(pool, 'BootstrapMethods', length, {
        num_bootstrap_methods: methods.length,
        bootstrap_methods: methods,
      }),
    );
  }
  const classes = innerClasses(pool, cls, nestingOf);
  if (classes.length > 0) {
    attributes.push(
      attribute(pool, 'InnerClasses', 2 + 8 * classes.length, { number_of_classes: classes.length, classes }),
    );
  }
  if (cls.tastyUuid !== null) attributes.push(attribute(pool, 'TASTY', cls.tastyUuid.length, { info: cls.tastyUuid }));
  attributes.push(attribute(pool, 'Scala', 0, {}));
  return attributes;
}

/** Each nested class that the pool or a member's descriptor names, after the class around it. */
function innerClasses(pool: ConstantPool, cls: IrClass, nestingOf: NestingOf): object[] {
  const rows: object[] = [];
  const seen = new Set<string>();
  const add = (type: JvmType): void => {
    if (type.element !== null) return add(type.element);
    const nesting = type.symbol === null || seen.has(type.name) ? null : nestingOf(type);
    if (nesting === null) return;
    seen.add(type.name);
    const { inner, outer, simpleName, access } = nesting;
    if (outer !== null) add(outer);
    rows.push({
      inner_class_info_index: pool.class(inner),
      outer_class_info_index: outer === null ? 0 : pool.class(outer),
      inner_name_index: simpleName === null ? 0 : pool.utf8(simpleName),
      inner_class_access_flags: access,
    });
  };
  cls.nestedClasses.forEach(add);
  pool.classes.forEach(add);
  for (const { type } of cls.fields) add(type);
  for (const { signature } of cls.methods) {
    signature.params.forEach(add);
    add(signature.result);
  }
  return rows;
}

function commonAttributes(
  pool: ConstantPool,
  { genericSignature, annotations, isDeprecated }: Declaration,
): Attribute[] {
  const attributes: Attribute[] = [];
  if (genericSignature !== null)
    attributes.push(attribute(pool, 'Signature', 2, { signature_index: pool.utf8(genericSignature) }));
  if (isDeprecated) attributes.push(attribute(pool, 'Deprecated', 0, {}));
  if (annotations.length === 0) return attributes;
  for (const isVisible of [true, false]) {
    const writer = new AnnotationWriter(pool);
    const content = writer.list(annotations.filter((annotation) => annotation.isVisible === isVisible));
    if (content.num_annotations === 0) continue;
    attributes.push(
      attribute(pool, `Runtime${isVisible ? 'Visible' : 'Invisible'}Annotations`, writer.length, content),
    );
  }
  return attributes;
}

class AnnotationWriter {
  length = 0;

  constructor(private readonly pool: ConstantPool) {}

  list(annotations: readonly IrAnnotation[]): { num_annotations: number; annotations: object[] } {
    this.length += 2;
    return { num_annotations: annotations.length, annotations: annotations.map((each) => this.annotation(each)) };
  }

  private annotation({ type, values }: IrAnnotation): object {
    this.length += 4 + 2 * values.length;
    const pairs = values.map(({ name, value }) => ({
      element_name_index: this.pool.utf8(name),
      element_value: this.value(value),
    }));
    return {
      type_index: this.pool.utf8(type.descriptor),
      num_element_value_pairs: pairs.length,
      element_value_pairs: pairs,
    };
  }

  private value(value: AnnotationValue): object {
    const { pool } = this;
    const tagged = (tag: string, length: number, content: object): object => {
      this.length += 1 + length;
      return { tag: tag.charCodeAt(0), value: content };
    };
    switch (value.kind) {
      case 'annotation':
        return tagged('@', 0, { annotation: this.annotation(value.annotation) });
      case 'array':
        return tagged('[', 2, {
          array_value: { num_values: value.elements.length, values: value.elements.map((each) => this.value(each)) },
        });
      case 'enum':
        return tagged('e', 4, {
          enum_const_value: {
            type_name_index: pool.utf8(value.type.descriptor),
            const_name_index: pool.utf8(value.name),
          },
        });
      case 'constant': {
        const { constant } = value;
        if (typeof constant.value === 'string') return tagged('s', 2, { const_value_index: pool.utf8(constant.value) });
        if (constant.value instanceof JvmType)
          return tagged('c', 2, { class_info_index: pool.utf8(constant.value.descriptor) });
        return tagged(constant.type.descriptor, 2, { const_value_index: pool.constant(constant) });
      }
    }
  }
}
