class Loose
class Beside extends Loose

package named:
  class Inside extends Loose // error
