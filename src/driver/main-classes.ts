import { Access } from '../abi/access';
import { ClassFile } from '../classpath/java/class-file';
import type { OutputFile } from './output';

const MAIN_ACCESS = Access.Public | Access.Static;

/** The classes that `java` can start, by their binary names. */
export function mainClassesAmong(files: readonly OutputFile[]): string[] {
  return files
    .filter(({ path }) => path.endsWith('.class'))
    .map(({ path, bytes }) => new ClassFile(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)))
    .filter(({ methods }) =>
      methods.some(
        ({ name, descriptor, access }) =>
          name === 'main' && descriptor === '([Ljava/lang/String;)V' && (access & MAIN_ACCESS) === MAIN_ACCESS,
      ),
    )
    .map(({ name }) => name.replaceAll('/', '.'))
    .sort();
}
