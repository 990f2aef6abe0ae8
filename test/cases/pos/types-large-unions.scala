// Large unions are not simplified as they grow, and must mean the same as small ones.
sealed trait Letter
case object A extends Letter
case object B extends Letter
case object C extends Letter
case object D extends Letter
case object E extends Letter
case object F extends Letter
case object G extends Letter
case object H extends Letter
case object I extends Letter
case object J extends Letter
case object K extends Letter
case object L extends Letter
case object M extends Letter
case object N extends Letter
case object O extends Letter
case object P extends Letter
case object Q extends Letter
case object R extends Letter
case object S extends Letter
case object T extends Letter

val letters = List(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T)
val invariant = Array(letters.head)
val joined: Array[Letter] = invariant

type Small = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19
val smalls: Set[Small] = Set(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19)
def widened(small: Small): Small | String = small
def next(n: Int): Small = n match
  case 0 => 1
  case 1 => 2
  case 2 => 3
  case 3 => 4
  case 4 => 5
  case 5 => 6
  case 6 => 7
  case 7 => 8
  case 8 => 9
  case 9 => 10
  case 10 => 11
  case 11 => 12
  case 12 => 13
  case 13 => 14
  case 14 => 15
  case 15 => 16
  case 16 => 17
  case 17 => 18
  case 18 => 19
  case _ => 0
