import type { Toolchain } from '../driver/toolchain';
import { Library } from './library';
import { Reach } from './reach';
import { ScalaView } from './scala-view';

/** One side of a comparison: as the JVM sees it, as Scala does, and as a client does. */
export class Version {
  readonly library: Library;
  readonly view: ScalaView;
  readonly reach: Reach;

  constructor(toolchain: Toolchain, path: string, dependencies: readonly string[]) {
    this.library = new Library(toolchain, path, dependencies);
    this.view = new ScalaView(this.library);
    this.reach = new Reach(this.library, this.view);
  }
}
