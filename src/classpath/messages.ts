import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { NO_SPAN, type Span } from '../source/span';

export const damagedFile = (path: string, reason: string): Diagnostic =>
  error('', '', NO_SPAN, () => ({ text: `${path} is damaged: ${reason}.`, fix: 'Build or download it again.' }));

export const unreadableFile = (path: string, reason: string): Diagnostic =>
  error('', '', NO_SPAN, () => ({ text: `Cannot read ${path}: ${reason}.` }));

export const entryTooLarge = (path: string, limit: number): Diagnostic =>
  error('', '', NO_SPAN, () => ({
    text: `${path} is larger than the limit of ${limit >> 20} MB for one entry of an archive.`,
  }));

export const unknownRelease = (release: number, javaHome: string): Diagnostic =>
  error('', '', NO_SPAN, () => ({
    text: `The JDK at ${javaHome} does not know the classes of Java ${release}.`,
    fix: 'Leave out -release, or set JAVA_HOME to a JDK that has that release.',
  }));

export const scala2Library = (path: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${path} was compiled by Scala 2, whose signatures inlay does not read.`,
    fix: "Use the library's Scala 3 build: its artifact's name ends in _3.",
  }));

export const missingTasty = (path: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${path} was compiled by Scala 3, but the .tasty file with its signatures is not beside it.`,
    fix: 'Package the .tasty files together with the class files.',
  }));
