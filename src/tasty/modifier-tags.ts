import { Flag, Mark } from '../model/flags';
import { Tag } from './format';

export const FLAG_OF_TAG: ReadonlyMap<Tag, Flag> = new Map([
  [Tag.PRIVATE, Flag.Private],
  [Tag.PROTECTED, Flag.Protected],
  [Tag.ABSTRACT, Flag.Abstract],
  [Tag.FINAL, Flag.Final],
  [Tag.SEALED, Flag.Sealed],
  [Tag.CASE, Flag.Case],
  [Tag.IMPLICIT, Flag.Implicit],
  [Tag.LAZY, Flag.Lazy],
  [Tag.OVERRIDE, Flag.Override],
  [Tag.INLINE, Flag.Inline],
  [Tag.OBJECT, Flag.Module],
  [Tag.TRAIT, Flag.Trait],
  [Tag.ENUM, Flag.Enum],
  [Tag.LOCAL, Flag.Local],
  [Tag.SYNTHETIC, Flag.Synthetic],
  [Tag.MUTABLE, Flag.Mutable],
  [Tag.COVARIANT, Flag.Covariant],
  [Tag.CONTRAVARIANT, Flag.Contravariant],
  [Tag.ERASED, Flag.Erased],
  [Tag.OPAQUE, Flag.Opaque],
  [Tag.EXTENSION, Flag.Extension],
  [Tag.GIVEN, Flag.Given],
  [Tag.PARAMsetter, Flag.ParamAccessor],
  [Tag.OPEN, Flag.Open],
  [Tag.TRANSPARENT, Flag.Transparent],
  [Tag.INFIX, Flag.Infix],
]);

export const MARK_OF_TAG: ReadonlyMap<Tag, Mark> = new Map([
  [Tag.INLINEPROXY, Mark.InlineProxy],
  [Tag.STATIC, Mark.Static],
  [Tag.ARTIFACT, Mark.Artifact],
  [Tag.FIELDaccessor, Mark.Accessor],
  [Tag.CASEaccessor, Mark.CaseAccessor],
  [Tag.HASDEFAULT, Mark.HasDefault],
  [Tag.STABLE, Mark.Stable],
  [Tag.MACRO, Mark.Macro],
  [Tag.EXPORTED, Mark.Exported],
  [Tag.PARAMalias, Mark.ParamAlias],
  [Tag.INVISIBLE, Mark.Invisible],
  [Tag.TRACKED, Mark.Tracked],
  [Tag.INTO, Mark.Into],
]);

export function isModifierTag(tag: Tag): boolean {
  if (tag >= Tag.PRIVATE && tag <= Tag.INTO) return tag !== Tag.EMPTYCLAUSE && tag !== Tag.SPLITCLAUSE;
  return tag === Tag.ANNOTATION || tag === Tag.PRIVATEqualified || tag === Tag.PROTECTEDqualified;
}
