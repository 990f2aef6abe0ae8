//> using options -Xkind-projector
trait Functor[F[_]]
trait Bifunctor[F[_, _]]

object Placeholders:
  summon[Functor[Either[String, *]] =:= Functor[[X] =>> Either[String, X]]]
  summon[Functor[Int => *] =:= Functor[[X] =>> Int => X]]
  summon[Bifunctor[(*, Int, *)] =:= Bifunctor[[X, Y] =>> (X, Int, Y)]]
  summon[Functor[λ[X => List[Option[X]]]] =:= Functor[[X] =>> List[Option[X]]]]
  summon[Bifunctor[λ[(X, Y) => Map[Y, X]]] =:= Bifunctor[[X, Y] =>> Map[Y, X]]]
