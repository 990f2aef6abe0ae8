import scala.annotation.{binaryAPI, binaryAPIAccessor}

class Vault:
  @binaryAPI private[Vault] val limit: Int = 500
  @binaryAPIAccessor private val code: Int = 42
  inline def total: Int = limit + code
