import { Access } from '../abi/jvm-types';
import { ClassFile, type MemberInfo } from '../classpath/java/class-file';
import type { OutputFile } from './output';

const MAIN_ACCESS = Access.Public | Access.Static;

/** The classes that `java` can start, by their binary names. */
export function mainClassesAmong(files: readonly OutputFile[]): string[] {
  return files
    .filter(({ path }) => path.endsWith('.class'))
    .map(({ path, bytes }) => new ClassFile(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)))
    .filter((cls) => cls.methods.some((method) => isMain(cls, method)))
    .map(({ name }) => name.replaceAll('/', '.'))
    .sort();
}

function isMain(cls: ClassFile, { name, access, descriptorIndex }: MemberInfo): boolean {
  return (
    name === 'main' && (access & MAIN_ACCESS) === MAIN_ACCESS && cls.utf8(descriptorIndex) === '([Ljava/lang/String;)V'
  );
}
