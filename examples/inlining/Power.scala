object Power:
  inline def power(base: Long, inline exponent: Int): Long =
    inline if exponent == 0 then 1L
    else inline if exponent == 1 then base
    else base * power(base, exponent - 1)

  def cube(n: Long): Long = power(n, 3)
